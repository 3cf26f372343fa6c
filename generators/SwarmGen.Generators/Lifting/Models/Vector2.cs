using System;

namespace SwarmGenModels;

internal struct Vector2
{
    public float X, Y;

    public Vector2(float x, float y) => (X, Y) = (x, y);

    public Vector2(float value) => X = Y = value;

    public static Vector2 operator +(Vector2 a, Vector2 b) => new(a.X + b.X, a.Y + b.Y);

    public static Vector2 operator -(Vector2 a, Vector2 b) => new(a.X - b.X, a.Y - b.Y);

    public static Vector2 operator *(Vector2 a, Vector2 b) => new(a.X * b.X, a.Y * b.Y);

    public static Vector2 operator /(Vector2 a, Vector2 b) => new(a.X / b.X, a.Y / b.Y);

    public static Vector2 operator *(Vector2 a, float b) => new(a.X * b, a.Y * b);

    public static Vector2 operator *(float a, Vector2 b) => b * a;

    public static Vector2 operator /(Vector2 a, float b) => new(a.X / b, a.Y / b);

    public static Vector2 operator -(Vector2 a) => new(-a.X, -a.Y);

    public static bool operator ==(Vector2 a, Vector2 b) => a.X == b.X && a.Y == b.Y;

    public static bool operator !=(Vector2 a, Vector2 b) => !(a == b);

    public static Vector2 Add(Vector2 a, Vector2 b) => a + b;

    public static Vector2 Subtract(Vector2 a, Vector2 b) => a - b;

    public static Vector2 Multiply(Vector2 a, float b) => a * b;

    public static Vector2 Divide(Vector2 a, float b) => a / b;

    public static Vector2 Abs(Vector2 a) => new(MathF.Abs(a.X), MathF.Abs(a.Y));

    public static Vector2 Min(Vector2 a, Vector2 b) => new(MathF.Min(a.X, b.X), MathF.Min(a.Y, b.Y));

    public static Vector2 Max(Vector2 a, Vector2 b) => new(MathF.Max(a.X, b.X), MathF.Max(a.Y, b.Y));

    public static Vector2 Clamp(Vector2 a, Vector2 min, Vector2 max) => Min(Max(a, min), max);

    public static float Dot(Vector2 a, Vector2 b) => a.X * b.X + a.Y * b.Y + 0f;

    public static float Distance(Vector2 a, Vector2 b) => (a - b).Length();

    public static float DistanceSquared(Vector2 a, Vector2 b) => (a - b).LengthSquared();

    public static Vector2 Normalize(Vector2 a) => a / a.Length();

    [Inexact]
    public static Vector2 Lerp(Vector2 a, Vector2 b, float amount) => a * (1 - amount) + b * amount;

    [Inexact]
    public static Vector2 Reflect(Vector2 a, Vector2 normal) => a - 2 * Dot(a, normal) * normal;

    public readonly float Length() => MathF.Sqrt(LengthSquared());

    public readonly float LengthSquared() => X * X + Y * Y;
}
