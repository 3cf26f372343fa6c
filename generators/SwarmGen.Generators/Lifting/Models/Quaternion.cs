using System;

namespace SwarmGenModels;

internal struct Quaternion
{
    public float X, Y, Z, W;

    public Quaternion(float x, float y, float z, float w) => (X, Y, Z, W) = (x, y, z, w);

    public Quaternion(Vector3 vector, float scalar) => (X, Y, Z, W) = (vector.X, vector.Y, vector.Z, scalar);

    public static Quaternion operator +(Quaternion a, Quaternion b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z, a.W + b.W);

    public static Quaternion operator -(Quaternion a, Quaternion b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z, a.W - b.W);

    public static Quaternion operator -(Quaternion a) => new(-a.X, -a.Y, -a.Z, -a.W);

    public static Quaternion operator *(Quaternion a, float b) => new(a.X * b, a.Y * b, a.Z * b, a.W * b);

    [Inexact]
    public static Quaternion operator *(Quaternion a, Quaternion b) => new(
        a.W * b.X + a.X * b.W + a.Y * b.Z - a.Z * b.Y,
        a.W * b.Y - a.X * b.Z + a.Y * b.W + a.Z * b.X,
        a.W * b.Z + a.X * b.Y - a.Y * b.X + a.Z * b.W,
        a.W * b.W - a.X * b.X - a.Y * b.Y - a.Z * b.Z);

    public static Quaternion Multiply(Quaternion a, Quaternion b) => a * b;

    public static Quaternion Concatenate(Quaternion first, Quaternion second) => second * first;

    public static Quaternion Conjugate(Quaternion a) => new(-a.X, -a.Y, -a.Z, a.W);

    [Inexact]
    public static float Dot(Quaternion a, Quaternion b) => a.X * b.X + a.Y * b.Y + (a.Z * b.Z + a.W * b.W);

    public static Quaternion Normalize(Quaternion a)
    {
        float length = a.Length();
        return new(a.X / length, a.Y / length, a.Z / length, a.W / length);
    }

    public static Quaternion CreateFromAxisAngle(Vector3 axis, float angle)
    {
        (float sin, float cos) = MathF.SinCos(angle / 2);
        return new(axis * sin, cos);
    }

    public static Quaternion CreateFromYawPitchRoll(float yaw, float pitch, float roll)
    {
        (float sy, float cy) = MathF.SinCos(yaw / 2);
        (float sp, float cp) = MathF.SinCos(pitch / 2);
        (float sr, float cr) = MathF.SinCos(roll / 2);
        return new(
            cy * sp * cr + sy * cp * sr,
            sy * cp * cr - cy * sp * sr,
            cy * cp * sr - sy * sp * cr,
            cy * cp * cr + sy * sp * sr);
    }

    public readonly float Length() => MathF.Sqrt(LengthSquared());

    public readonly float LengthSquared() => Dot(this, this);
}
