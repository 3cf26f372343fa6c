using System;

namespace SwarmGenModels;

internal readonly struct Complex
{
    // The members of a layout are fields. The getters of the real type's properties are found by name.
    public readonly double Real, Imaginary;

    public Complex(double real, double imaginary) => (Real, Imaginary) = (real, imaginary);

    public double Magnitude => double.Hypot(Real, Imaginary);

    public double Phase => Math.Atan2(Imaginary, Real);

    public static implicit operator Complex(double value) => new(value, 0);

    public static implicit operator Complex(int value) => new(value, 0);

    public static Complex operator -(Complex a) => new(-a.Real, -a.Imaginary);

    public static Complex operator +(Complex a, Complex b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    public static Complex operator +(Complex a, double b) => new(a.Real + b, a.Imaginary);

    public static Complex operator +(double a, Complex b) => new(a + b.Real, b.Imaginary);

    public static Complex operator -(Complex a, Complex b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    public static Complex operator -(Complex a, double b) => new(a.Real - b, a.Imaginary);

    public static Complex operator -(double a, Complex b) => new(a - b.Real, -b.Imaginary);

    public static Complex operator *(Complex a, Complex b) =>
        new(a.Real * b.Real - a.Imaginary * b.Imaginary, a.Imaginary * b.Real + a.Real * b.Imaginary);

    public static Complex operator *(Complex a, double b) => a.Unless(a.Real * b, a.Imaginary * b);

    public static Complex operator *(double a, Complex b) => b * a;

    public static Complex operator /(Complex a, double b) =>
        a.Unless(b == 0 ? double.NaN : a.Real / b, b == 0 ? double.NaN : a.Imaginary / b);

    // Smith's method: divide through by the larger part.
    public static Complex operator /(Complex a, Complex b)
    {
        bool isWide = Math.Abs(b.Imaginary) < Math.Abs(b.Real);
        double larger = isWide ? b.Real : b.Imaginary, smaller = isWide ? b.Imaginary : b.Real;
        double ratio = smaller / larger, scale = larger + smaller * ratio;
        return new(
            (isWide ? a.Real + a.Imaginary * ratio : a.Imaginary + a.Real * ratio) / scale,
            (isWide ? a.Imaginary - a.Real * ratio : a.Imaginary * ratio - a.Real) / scale);
    }

    public static Complex operator /(double a, Complex b)
    {
        bool isWide = Math.Abs(b.Imaginary) < Math.Abs(b.Real);
        double larger = isWide ? b.Real : b.Imaginary, smaller = isWide ? b.Imaginary : b.Real;
        double ratio = smaller / larger, scale = larger + smaller * ratio;
        return new((isWide ? a : a * ratio) / scale, (isWide ? -a * ratio : -a) / scale);
    }

    public static bool operator ==(Complex a, Complex b) => a.Real == b.Real && a.Imaginary == b.Imaginary;

    public static bool operator !=(Complex a, Complex b) => !(a == b);

    public static double Abs(Complex a) => a.Magnitude;

    public static Complex Conjugate(Complex a) => new(a.Real, -a.Imaginary);

    public static Complex Reciprocal(Complex a) => a == default(Complex) ? default : new Complex(1, 0) / a;

    public static Complex FromPolarCoordinates(double magnitude, double phase)
    {
        (double sin, double cos) = Math.SinCos(phase);
        return new(magnitude * cos, magnitude * sin);
    }

    public static Complex Exp(Complex a) => FromPolarCoordinates(Math.Exp(a.Real), a.Imaginary);

    public static Complex Log(Complex a) => new(Math.Log(a.Magnitude), a.Phase);

    public double get_Real() => Real;

    public double get_Imaginary() => Imaginary;

    // Scaling by a real number makes a part NaN unless the other is finite.
    private Complex Unless(double real, double imaginary) =>
        new(double.IsFinite(Imaginary) ? real : double.NaN, double.IsFinite(Real) ? imaginary : double.NaN);
}
