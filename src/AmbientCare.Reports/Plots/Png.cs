using System.Buffers.Binary;
using System.Drawing;
using System.IO.Compression;

namespace AmbientCare.Reports.Plots;

/// <summary>Just enough of PNG (ISO 15948) for a heat map, which as SVG rectangles would be fifty times the size.</summary>
internal static class Png
{
    private const byte BitDepth = 8;
    private const byte PaletteColour = 3;
    private const byte NoFilter = 0;

    /// <summary>Rows of palette indices, the top row first. Index 0 is transparent.</summary>
    public static byte[] Indexed(byte[][] rows, Color[] palette)
    {
        using var pixels = new MemoryStream();
        using (var packer = new ZLibStream(pixels, CompressionLevel.Optimal))
            packer.Write([.. rows.SelectMany(row => row.Prepend(NoFilter))]);
        return
        [
            0x89, .. "PNG\r\n\x1A\n"u8,
            .. Chunk([.. "IHDR"u8, .. BigEndian((uint)rows[0].Length), .. BigEndian((uint)rows.Length), BitDepth, PaletteColour, 0, 0, 0]),
            .. Chunk([.. "PLTE"u8, .. palette.SelectMany(colour => new[] { colour.R, colour.G, colour.B })]),
            .. Chunk([.. "tRNS"u8, 0]),
            .. Chunk([.. "IDAT"u8, .. pixels.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] typeAndData) =>
        [.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(Crc(typeAndData))];

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }

    private static uint Crc(byte[] bytes)
    {
        var crc = uint.MaxValue;
        foreach (var value in bytes)
        {
            crc ^= value;
            for (var bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }

        return ~crc;
    }
}
