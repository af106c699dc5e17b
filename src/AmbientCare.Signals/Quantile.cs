using System.Runtime.CompilerServices;

namespace AmbientCare.Signals;

internal static class Quantile
{
    /// <summary>
    /// The value that <paramref name="share"/> of the others lie below, by Hoare's selection. The smaller ones end up first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Select(Span<double> values, double share)
    {
        var rank = Math.Min((int)(share * values.Length), values.Length - 1);
        var (low, high) = (0, values.Length - 1);
        while (low < high)
        {
            var (pivot, left, right) = (values[rank], low, high);
            while (left <= right)
            {
                while (values[left] < pivot)
                    left++;
                while (values[right] > pivot)
                    right--;
                if (left > right)
                    break;
                (values[left], values[right]) = (values[right], values[left]);
                left++;
                right--;
            }
            if (right < rank)
                low = left;
            if (rank < left)
                high = right;
        }
        return values[rank];
    }
}
