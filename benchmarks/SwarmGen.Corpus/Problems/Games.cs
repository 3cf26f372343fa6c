using System.Numerics;

namespace SwarmGen.Corpus.Problems;

internal static class Games
{
    public static Problem Artillery()
    {
        Vector3 target = new(60, 0, 25), wind = new(-2, 0, 1);
        return new(new SearchSpace([0, 0.1, 10], [1.5, 1.4, 50]), Constraint.Inequality(aim =>
        {
            float yaw = (float)aim[0], pitch = (float)aim[1];
            Vector3 direction =
                new(MathF.Cos(pitch) * MathF.Cos(yaw), MathF.Sin(pitch), MathF.Cos(pitch) * MathF.Sin(yaw));
            Vector3 position = Vector3.UnitY, velocity = direction * (float)aim[2];
            while (position.Y > 0)
            {
                Vector3 air = velocity - wind;
                velocity += (new Vector3(0, -9.81f, 0) - 0.004f * air.Length() * air) * 0.05f;
                position += velocity * 0.05f;
            }

            return Vector3.Distance(position, target);
        }));
    }

    public static Problem ReachingArm()
    {
        float[] bones = [1.0f, 0.8f, 0.6f, 0.3f];
        Vector3[] axes = [Vector3.UnitY, Vector3.UnitZ, Vector3.UnitZ, Vector3.UnitX];
        var goal = new Vector3(1.2f, 1.1f, 0.7f);
        return new(SearchSpace.Uniform(4, -2.5, 2.5), Constraint.Inequality(angles =>
        {
            Quaternion rotation = Quaternion.Identity;
            Vector3 tip = Vector3.Zero;
            for (int i = 0; i < bones.Length; i++)
            {
                rotation *= Quaternion.CreateFromAxisAngle(axes[i], (float)angles[i]);
                tip += Vector3.Transform(new Vector3(bones[i], 0, 0), rotation);
            }

            return (tip - goal).LengthSquared();
        }));
    }

    public static Problem TowerPlacement()
    {
        List<Vector2> road =
            [.. Data.Grid(40, 0, 100).Select(s => new Vector2((float)s, 50 + 30 * MathF.Sin((float)s / 12)))];
        float range = 18;
        return new(SearchSpace.Uniform(8, 0, 100), Constraint.Inequality(x =>
        {
            var towers = new Vector2[x.Length / 2];
            for (int i = 0; i < towers.Length; i++)
            {
                towers[i] = new Vector2((float)x[2 * i], (float)x[2 * i + 1]);
            }

            return road.Count(spot => !towers.Any(tower => Vector2.Distance(tower, spot) < range));
        }));
    }

    public static Problem RacingLine()
    {
        Vec[] centre = [.. Data.Grid(16, 0, 5.9).Select(a => new Vec(100 * Math.Cos(a), 50 * Math.Sin(a)))];
        return new(SearchSpace.Uniform(16, -6, 6), Constraint.Inequality(offsets =>
        {
            int n = centre.Length;
            Span<Vec> line = stackalloc Vec[n];
            for (int i = 0; i < n; i++)
            {
                line[i] = centre[i] + centre[i].Unit * offsets[i];
            }

            double time = 0;
            for (int i = 0; i < n; i++)
            {
                Vec before = line[i] - line[(i + n - 1) % n], after = line[(i + 1) % n] - line[i];
                double curvature = Math.Abs(Vec.Cross(before.Unit, after.Unit)) / after.Length;
                time += after.Length / Math.Min(60, Math.Sqrt(12 / (curvature + 1e-9)));
            }

            return time;
        }));
    }

    public static Problem ClassBalance()
    {
        double[] health = [120, 80, 100, 150];
        return new(SearchSpace.Uniform(8, 5, 30), Constraint.Inequality(stats =>
        {
            double imbalance = 0;
            for (int a = 0; a < health.Length; a++)
            {
                for (int b = a + 1; b < health.Length; b++)
                {
                    var first = new Fighter(health[a], stats[2 * a], stats[2 * a + 1]);
                    var second = new Fighter(health[b], stats[2 * b], stats[2 * b + 1]);
                    while (first.IsAlive && second.IsAlive)
                    {
                        first.Strike(second);
                        second.Strike(first);
                    }

                    imbalance += Math.Abs(first.Health - second.Health);
                }
            }

            return imbalance;
        }));
    }

    public static Problem LevelCurve()
    {
        long[] wanted = [.. Enumerable.Range(1, 30).Select(level => 100L * level * level + 50 * level)];
        return new(new SearchSpace([10, 1, 0], [500, 3, 200]), Constraint.Inequality(p =>
        {
            long error = 0;
            for (int level = 1; level <= wanted.Length; level++)
            {
                long experience = (long)(p[0] * Math.Pow(level, p[1]) + p[2] * level);
                error += Math.Abs(experience - wanted[level - 1]);
            }

            return error;
        }));
    }

    public static Problem TerrainRoute()
    {
        const int Size = 64;
        double[][] height = Data.Rows(Size, Size, 0, 10);
        return new(SearchSpace.Uniform(14, 0, Size - 1.001), Constraint.Inequality(rows =>
        {
            double effort = 0, last = HeightAt(0, rows[0]);
            for (int i = 1; i < rows.Length; i++)
            {
                double next = HeightAt(4 * i, rows[i]);
                effort += Math.Sqrt(16 + Math.Pow(rows[i] - rows[i - 1], 2)) + 3 * Math.Max(0, next - last);
                last = next;
            }

            return effort;
        }));

        double HeightAt(int column, double row)
        {
            int below = (int)Math.Floor(row);
            return double.Lerp(height[below][column], height[below + 1][column], row - below);
        }
    }

    public static Problem CameraSpring()
    {
        float[] player = [.. Data.Grid(120, 0, 6).Select(t => (float)(Math.Floor(t) + Math.Sin(3 * t)))];
        return new(new SearchSpace([1, 0.1], [200, 30]), Constraint.Inequality(p =>
        {
            const float Frame = 1 / 60f;
            float stiffness = (float)p[0], damping = (float)p[1], camera = 0, speed = 0, score = 0;
            foreach (float target in player)
            {
                float acceleration = stiffness * (target - camera) - damping * speed;
                speed += acceleration * Frame;
                camera += speed * Frame;
                score += MathF.Abs(target - camera) + 0.01f * MathF.Abs(acceleration);
            }

            return score;
        }));
    }

    internal readonly record struct Vec(double X, double Y)
    {
        public double Length => Math.Sqrt(X * X + Y * Y);

        public Vec Unit => this * (1 / Length);

        public static Vec operator +(Vec a, Vec b) => new(a.X + b.X, a.Y + b.Y);

        public static Vec operator -(Vec a, Vec b) => new(a.X - b.X, a.Y - b.Y);

        public static Vec operator *(Vec a, double scale) => new(a.X * scale, a.Y * scale);

        public static double Cross(Vec a, Vec b) => a.X * b.Y - a.Y * b.X;
    }

    internal sealed class Fighter(double health, double attack, double armour)
    {
        public double Health { get; private set; } = health;

        public double Armour => armour;

        public bool IsAlive => Health > 0;

        public void Strike(Fighter other) => other.Health -= attack * 50 / (50 + other.Armour);
    }
}
