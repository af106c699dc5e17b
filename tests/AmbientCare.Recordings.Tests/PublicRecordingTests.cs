using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Wfdb;

namespace AmbientCare.Recordings.Tests;

public sealed class PublicRecordingTests
{
    [TheoryWith(Needs.Recordings)]
    [InlineData("arithmetic/s02_rest.edf", "ecg 500, eeg 250 x6", 182)]
    [InlineData("fingertip/m00_0back.edf", "ppg 256", 300)]
    [InlineData("wrist/S01.edf", "ppg 64, eda 4, acc 32 x3", 1428)]
    [InlineData("falls/SA02_D01.edf", "acc 50 x3", 30)]
    [InlineData("mitdb/101.hea", "ecg 360 x2", 1805.56)]
    [InlineData("nstdb/118e06.dat", "ecg 360 x2", 1805.56)]
    [InlineData("formats/03700181", "ecg 500, other 125 x2", 600)]
    [InlineData("formats/a103l.mat", "ecg 250 x2, ppg 250", 330)]
    [InlineData("formats/s0010_re.hea", "ecg 1000 x15", 38.4)]
    [InlineData("formats/Subject02_2.edf", "eeg 500 x20, ecg 500", 62)]
    [InlineData("formats/test_utf8.edf", "eeg 128", 698)]
    [InlineData("formats/2017-06-29 13-11-53.txt", "rr", 3089.5)]
    [InlineData("formats/BVP.csv", "ppg 64", 1585.7)]
    [InlineData("formats/EDA.csv", "eda 4", 1585.5)]
    [InlineData("formats/IBI.csv", "rr", 1567.8)]
    [InlineData("formats/Polar_Sense_PPG.txt", "ppg 54.7 x3", 514)]
    [InlineData("formats/Polar_Sense_PPI.txt", "rr, heart-rate 0.9", 510)]
    [InlineData("formats/noisy_rri.hrm", "rr", 2403)]
    [InlineData("formats/ot_a60_RRIntervals.csv", "rr", 334)]
    [InlineData("rising/d1p01M.csv", "acc 1.6 x3", 254)]
    [InlineData("baroreflex/c0044.csv", "rr, systolic", 299.5)]
    [InlineData("tilt/lying.csv", "rr, systolic", 319)]
    [InlineData("rhythm/00735_af_0.txt", "rr", 180)]
    public void A_recording_opens_with_its_kinds_rates_and_length_and_plays_to_its_end(string file, string signals, double seconds)
    {
        var recording = Recording.Open(Checkout.Recording(file));

        var found = recording.Signals.CountBy(signal => $"{signal.Kind?.Name() ?? "other"} {signal.RateHz:0.#}".Trim());
        Assert.Equal(signals, string.Join(", ", found.Select(kind => kind.Value > 1 ? $"{kind.Key} x{kind.Value}" : kind.Key)));
        Assert.Equal(seconds, recording.Seconds, tolerance: seconds / 100);
        var ends = recording.Play(DateTimeOffset.UnixEpoch)
            .Select(reading => (reading.End - DateTimeOffset.UnixEpoch).TotalSeconds).ToList();
        Assert.Equal(ends.Order(), ends);
        Assert.Equal(recording.Seconds, ends[^1], tolerance: 1);
    }

    [TheoryWith(Needs.Recordings)]
    [InlineData("mitdb/101", "MLII", 200, 1024, 29832)]
    [InlineData("mitdb/101", "V1", 200, 1024, 19589)]
    [InlineData("formats/03700181", "MCL1", 2963.77, 0, -11266)]
    [InlineData("formats/a103l", "PLETH", 12530, 0, -17391)]
    [InlineData("formats/s0010_re", "vy", 2000, 0, 7109)]
    public void Decoded_samples_add_up_to_the_checksum_in_the_header(
        string record, string channel, double gain, int baseline, short checksum)
    {
        var recording = Recording.Open(Checkout.Recording(record), new RecordingOptions { Channel = channel });

        var samples = recording.Play(DateTimeOffset.UnixEpoch, new Excerpt { Kinds = [recording.Named!.Kind!.Value] })
            .Cast<WaveformReading>().SelectMany(reading => reading.Channels[0].Samples);

        Assert.Equal(checksum, (short)samples.Sum(sample => (long)Math.Round(sample * gain) + baseline));
    }

    [FactWith(Needs.Recordings)]
    public void The_annotations_of_record_101_hold_its_published_beat_counts()
    {
        var counts = BeatAnnotations.Read(Checkout.Recording("mitdb", "101.atr")).CountBy(beat => beat.Symbol).ToDictionary();

        Assert.Equal(new Dictionary<char, int> { ['N'] = 1860, ['A'] = 3, ['Q'] = 2 }, counts);
    }
}
