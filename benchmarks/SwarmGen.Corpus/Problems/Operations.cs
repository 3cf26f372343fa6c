namespace SwarmGen.Corpus.Problems;

internal static class Operations
{
    public static Problem RandomKeyTour()
    {
        const int Cities = 12;
        double[,] distance = Data.Distances(Cities);
        return new(SearchSpace.Uniform(Cities, 0, 1), Constraint.Inequality(keys =>
        {
            Span<int> order = stackalloc int[Cities];
            for (int i = 0; i < Cities; i++)
            {
                int j = i;
                for (; j > 0 && keys[order[j - 1]] > keys[i]; j--)
                {
                    order[j] = order[j - 1];
                }

                order[j] = i;
            }

            double length = distance[order[^1], order[0]];
            for (int i = 1; i < Cities; i++)
            {
                length += distance[order[i - 1], order[i]];
            }

            return length;
        }));
    }

    public static Problem MachineLoads()
    {
        const int Machines = 4;
        double[] durations = Data.Uniform(20, 1, 9);
        return new(SearchSpace.Uniform(20, 0, Machines - 0.001), Constraint.Inequality(x =>
        {
            double[] load = new double[Machines];
            for (int job = 0; job < durations.Length; job++)
            {
                load[(int)x[job]] += durations[job];
            }

            return load.Max();
        }));
    }

    public static Problem WarehouseSites()
    {
        List<Customer> customers = [.. Data.Rows(40, 3, 1, 100).Select(row => new Customer(row[0], row[1], row[2]))];
        return new(SearchSpace.Uniform(6, 0, 100), Constraint.Inequality(x =>
        {
            double cost = 0;
            foreach (Customer customer in customers)
            {
                double nearest = double.MaxValue;
                for (int site = 0; site < x.Length; site += 2)
                {
                    nearest = Math.Min(nearest, double.Hypot(customer.X - x[site], customer.Y - x[site + 1]));
                }

                cost += customer.Demand * nearest;
            }

            return cost;
        }));
    }

    public static Problem ReorderPolicy()
    {
        int[] demand = [.. Data.Uniform(180, 0, 20).Select(units => (int)units)];
        var costs = new InventoryCosts(Order: 40, Holding: 0.2, Shortage: 5);
        return new(new SearchSpace([0, 20], [80, 300]), Constraint.Inequality(p =>
        {
            int reorderAt = (int)Math.Round(p[0]), fillTo = (int)Math.Round(p[1]);
            int stock = fillTo, arriving = 0, daysLeft = 0;
            double cost = 0;
            foreach (int units in demand)
            {
                if (arriving > 0 && --daysLeft == 0)
                {
                    stock += arriving;
                    arriving = 0;
                }

                cost += costs.Shortage * Math.Max(0, units - stock);
                stock = Math.Max(0, stock - units);
                cost += costs.Holding * stock;
                if (stock <= reorderAt && arriving == 0)
                {
                    (arriving, daysLeft) = (fillTo - stock, 3);
                    cost += costs.Order;
                }
            }

            return cost;
        }));
    }

    public static Problem EconomicDispatch()
    {
        Generator[] plants =
            [.. Data.Rows(10, 3, 0.5, 1.5).Select(r => new Generator(50, 8 * r[0], 0.002 * r[1], 150 * r[2]))];
        double demand = 1800;
        return new(SearchSpace.Uniform(10, 50, 350), Constraint.Inequality(x =>
        {
            double[] power = x.ToArray();
            return plants.Zip(power, (plant, megawatts) => plant.Cost(megawatts)).Sum()
                + 50 * Math.Abs(power.Sum() - demand);
        }));
    }

    public static Problem Knapsack()
    {
        (double Value, double Weight)[] items = [.. Data.Rows(30, 2, 1, 20).Select(row => (row[0], row[1]))];
        double capacity = 120;
        return new(SearchSpace.Uniform(30, 0, 1), Constraint.Inequality(x =>
        {
            double value = 0, weight = 0;
            for (int i = 0; i < items.Length; i++)
            {
                if (x[i] > 0.5)
                {
                    value += items[i].Value;
                    weight += items[i].Weight;
                }
            }

            return weight > capacity ? weight - capacity : -value;
        }));
    }

    public static Problem FreightTariff()
    {
        double[] breaks = Data.Grid(32, 0, 1000);
        double[] rates = [.. breaks.Select(weight => 5 / Math.Sqrt(1 + weight / 50))];
        double[] needs = Data.Uniform(8, 200, 900);
        return new(SearchSpace.Uniform(8, 10, 999), Constraint.Inequality(lots =>
        {
            double cost = 0;
            for (int i = 0; i < lots.Length; i++)
            {
                int low = 0, high = breaks.Length - 1;
                while (high - low > 1)
                {
                    int middle = (low + high) / 2;
                    if (breaks[middle] <= lots[i])
                    {
                        low = middle;
                    }
                    else
                    {
                        high = middle;
                    }
                }

                cost += needs[i] * rates[low] + 0.8 * lots[i] + 60 * Math.Ceiling(needs[i] / lots[i]);
            }

            return cost;
        }));
    }

    public static Problem CallCentreStaff()
    {
        double[] arrivals = Data.Uniform(8, 4, 14);
        return new(SearchSpace.Uniform(8, 5, 30), Constraint.Inequality(x =>
        {
            double cost = 0;
            for (int shift = 0; shift < arrivals.Length; shift++)
            {
                int agents = (int)x[shift];
                cost += 20 * agents + 900 * ErlangB(agents, arrivals[shift]);
            }

            return cost;
        }));
    }

    private static double ErlangB(int servers, double load)
    {
        double blocking = 1;
        for (int n = 1; n <= servers; n++)
        {
            blocking = load * blocking / (n + load * blocking);
        }

        return blocking;
    }

    internal sealed record Customer(double X, double Y, double Demand);

    internal sealed record InventoryCosts(double Order, double Holding, double Shortage);

    internal sealed record Generator(double Least, double Linear, double Quadratic, double Ripple)
    {
        public double Cost(double power) =>
            Linear * power + Quadratic * power * power + Math.Abs(Ripple * Math.Sin(0.04 * (Least - power)));
    }
}
