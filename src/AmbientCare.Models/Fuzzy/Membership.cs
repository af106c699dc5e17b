namespace AmbientCare.Models.Fuzzy;

/// <summary>
/// How far one input belongs to each rule (Kumar, Weippert, Vilbrandt, Kreuzfeld and Stoll, 2007): half the squared fuzzy c-means
/// share, plus half a Gaussian that is as wide as the gap to the nearest other centre.
/// </summary>
internal sealed class Membership
{
    private readonly double[] input;
    private readonly double[][] centres;
    private readonly double[] squaredDistances;
    private readonly double[] shares;
    private readonly (int Neighbour, double Width, double Height)[] bells;
    private readonly double total;

    public Membership(double[] input, double[][] centres)
    {
        (this.input, this.centres) = (input, centres);
        squaredDistances = new double[centres.Length];
        for (var i = 0; i < centres.Length; i++)
            squaredDistances[i] = Vectors.SquaredDistance(input, centres[i]);
        shares = FuzzyCMeans.Shares(squaredDistances);
        bells = new (int, double, double)[centres.Length];
        Weights = new double[centres.Length];
        for (var i = 0; i < centres.Length; i++)
        {
            bells[i] = Bell(i);
            total += Weights[i] = ((shares[i] * shares[i]) + bells[i].Height) / 2;
        }

        for (var i = 0; i < centres.Length; i++)
            Weights[i] /= total;
    }

    /// <summary>The paper's G: one weight for each rule, adding up to 1.</summary>
    public double[] Weights { get; }

    /// <summary>Turns a gradient over <see cref="Weights"/> into one over the centres' coordinates, laid end to end.</summary>
    public double[] GradientOverCentres(double[] overWeights)
    {
        var mean = Vectors.Dot(overWeights, Weights);
        var overMembership = Array.ConvertAll(overWeights, slope => (slope - mean) / total);
        var throughShares = overMembership.Select((slope, i) => slope * shares[i] * shares[i]).Sum();
        var gradient = new double[centres.Length * input.Length];
        for (var i = 0; i < centres.Length; i++)
        {
            var (neighbour, width, height) = bells[i];
            var overDistance = -overMembership[i] * height / (2 * width);
            var overWidth = -overDistance * squaredDistances[i] / width;
            if (squaredDistances[i] > 0)
                overDistance += shares[i] / squaredDistances[i] * (throughShares - (overMembership[i] * shares[i]));
            for (var d = 0; d < input.Length; d++)
            {
                var apart = 2 * overWidth * (centres[i][d] - centres[neighbour][d]);
                gradient[(i * input.Length) + d] += (2 * overDistance * (centres[i][d] - input[d])) + apart;
                gradient[(neighbour * input.Length) + d] -= apart;
            }
        }

        return gradient;
    }

    private (int Neighbour, double Width, double Height) Bell(int rule)
    {
        var (neighbour, width) = (rule, double.PositiveInfinity);
        for (var other = 0; other < centres.Length; other++)
        {
            if (other != rule && Vectors.SquaredDistance(centres[rule], centres[other]) is var gap && gap < width)
                (neighbour, width) = (other, gap);
        }

        // Two centres in one place would otherwise divide by zero.
        width = Math.Max(width, 1e-12);
        return (neighbour, width, Math.Exp(-squaredDistances[rule] / width));
    }
}
