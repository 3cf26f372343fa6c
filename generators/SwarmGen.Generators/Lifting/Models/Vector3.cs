using System;

namespace SwarmGenModels;

internal struct Vector3
{
    public float X, Y, Z;

    public Vector3(float x, float y, float z) => (X, Y, Z) = (x, y, z);

    public Vector3(float value) => X = Y = Z = value;

    public Vector3(Vector2 value, float z) => (X, Y, Z) = (value.X, value.Y, z);

    public static Vector3 operator +(Vector3 a, Vector3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector3 operator -(Vector3 a, Vector3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector3 operator *(Vector3 a, Vector3 b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    public static Vector3 operator /(Vector3 a, Vector3 b) => new(a.X / b.X, a.Y / b.Y, a.Z / b.Z);

    public static Vector3 operator *(Vector3 a, float b) => new(a.X * b, a.Y * b, a.Z * b);

    public static Vector3 operator *(float a, Vector3 b) => b * a;

    public static Vector3 operator /(Vector3 a, float b) => new(a.X / b, a.Y / b, a.Z / b);

    public static Vector3 operator -(Vector3 a) => new(-a.X, -a.Y, -a.Z);

    public static bool operator ==(Vector3 a, Vector3 b) => a.X == b.X && a.Y == b.Y && a.Z == b.Z;

    public static bool operator !=(Vector3 a, Vector3 b) => !(a == b);

    public static Vector3 Add(Vector3 a, Vector3 b) => a + b;

    public static Vector3 Subtract(Vector3 a, Vector3 b) => a - b;

    public static Vector3 Multiply(Vector3 a, float b) => a * b;

    public static Vector3 Divide(Vector3 a, float b) => a / b;

    public static Vector3 Abs(Vector3 a) => new(MathF.Abs(a.X), MathF.Abs(a.Y), MathF.Abs(a.Z));

    public static Vector3 Min(Vector3 a, Vector3 b) =>
        new(MathF.Min(a.X, b.X), MathF.Min(a.Y, b.Y), MathF.Min(a.Z, b.Z));

    public static Vector3 Max(Vector3 a, Vector3 b) =>
        new(MathF.Max(a.X, b.X), MathF.Max(a.Y, b.Y), MathF.Max(a.Z, b.Z));

    public static Vector3 Clamp(Vector3 a, Vector3 min, Vector3 max) => Min(Max(a, min), max);

    [Inexact]
    public static float Dot(Vector3 a, Vector3 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;

    public static float Distance(Vector3 a, Vector3 b) => (a - b).Length();

    public static float DistanceSquared(Vector3 a, Vector3 b) => (a - b).LengthSquared();

    public static Vector3 Normalize(Vector3 a) => a / a.Length();

    [Inexact]
    public static Vector3 Lerp(Vector3 a, Vector3 b, float amount) => a * (1 - amount) + b * amount;

    [Inexact]
    public static Vector3 Reflect(Vector3 a, Vector3 normal) => a - 2 * Dot(a, normal) * normal;

    [Inexact]
    public static Vector3 Cross(Vector3 a, Vector3 b) =>
        new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);

    [Inexact]
    public static Vector3 Transform(Vector3 a, Quaternion rotation)
    {
        var axis = new Vector3(rotation.X, rotation.Y, rotation.Z);
        return (rotation.W * rotation.W - Dot(axis, axis)) * a
            + 2 * (Dot(axis, a) * axis + rotation.W * Cross(axis, a));
    }

    public readonly float Length() => MathF.Sqrt(LengthSquared());

    public readonly float LengthSquared() => Dot(this, this);
}
