using System.Text;
using AmbientCare.Analysis.Manifests;
using AmbientCare.Recordings;

namespace AmbientCare.Analysis.Tests.Stress;

public sealed class ManifestTests : IDisposable
{
    private readonly MadeUpStudy study = new();

    public ManifestTests() => study.Heart("é.txt", (200, 70));

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_manifest_from_a_spreadsheet_reads_as_a_clean_one()
    {
        const string Text = "Study 4;;;;;;\r\n\r\nLabel;Notes;Subject;File;Start (s);End (s);Rating\r\n"
            + "Stress;\"a; b\"; p 1 ;.\\é.txt;10,5;70,5;NA\r\n;;;;;;\r\n";

        var row = Assert.Single(Manifest.Read(study.Folder.Write("m.csv", [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Text)])).Rows);

        Assert.Equal((4, "p 1", new Excerpt(10.5, 70.5), "stress", null), (row.Line, row.Subject, row.Excerpt, row.Label, row.Rating));
    }

    [Fact]
    public void Empty_times_mean_the_whole_file() => Assert.Equal(new Excerpt(), Assert.Single(study.Read("a,é.txt,,,,").Rows).Excerpt);

    [Theory]
    [InlineData("a,gone.txt,0,60,rest,", "there is no file 'gone.txt'")]
    [InlineData("a,manifest.csv,0,60,rest,", "manifest.csv")]
    [InlineData(",é.txt,0,60,rest,", "'subject' is empty")]
    [InlineData("a,é.txt,1:30,120,rest,", "'start' is '1:30', which is not a number")]
    [InlineData("a,é.txt,60,60,rest,", "'end' must come after it")]
    [InlineData("a,é.txt,60000,120000,rest,", "Times are in seconds")]
    [InlineData("a,é.txt,0,60,rest,140", "ratings run from 0 to 100")]
    [InlineData("a,é.txt,0,5,60,5,rest,3", "more cells than the header")]
    public void A_bad_row_is_refused_with_its_line_and_cause(string row, string cause)
    {
        var message = Assert.Throws<InvalidDataException>(() => study.Read("a,é.txt,0,60,baseline,", row)).Message;

        Assert.Contains("manifest.csv, line 3: ", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("a,é.txt,0,60,rest,", "no line names the columns")]
    [InlineData(MadeUpStudy.Header, "no rows")]
    [InlineData("subject,file,from,to,label\na,é.txt,0,60,rest", "no column 'start'")]
    [InlineData("subject,file,start,end,label,label\na,é.txt,0,60,rest,stress", "two columns called 'label'")]
    public void A_table_that_is_no_manifest_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Manifest.Read(study.Folder.Write("m.csv", text))).Message);
}
