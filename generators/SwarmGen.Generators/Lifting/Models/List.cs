using System;
using System.Collections.Generic;

namespace SwarmGenModels;

// The count may differ from lane to lane. The array is the same for all, so it grows when any of them has filled it.
internal sealed class List<T>
{
    private const int FirstCapacity = 8;

    private T[] _items;
    private int _count;
    private double _version;

    public List() => _items = new T[FirstCapacity];

    public List(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(capacity);
        _items = new T[Math.Max(capacity, 1)];
    }

    public List(IEnumerable<T> items)
        : this()
    {
        foreach (T item in items)
        {
            Add(item);
        }
    }

    public int Count => _count;

    public T this[int index]
    {
        get => _items[Checked(index)];
        set
        {
            _items[Checked(index)] = value;
            _version++;
        }
    }

    public void Add(T item)
    {
        MakeRoom();
        _items[_count] = item;
        _count++;
        _version++;
    }

    public void Clear()
    {
        _count = 0;
        _version++;
    }

    public void RemoveAt(int index)
    {
        for (int next = Checked(index) + 1; next < _count; next++)
        {
            _items[next - 1] = _items[next];
        }

        _count--;
        _version++;
    }

    public T[] ToArray() => _items.AsSpan(0, _count).ToArray();

    /// <summary>What a <c>foreach</c> reads.</summary>
    public IEnumerable<T> Items()
    {
        double version = _version;
        for (int index = 0; index < _count; index++)
        {
            yield return _items[index];
            if (version != _version)
            {
                throw new InvalidOperationException("Collection was modified; enumeration operation may not execute.");
            }
        }
    }

    private int Checked(int index) =>
        index < 0 || index >= _count ? throw new ArgumentOutOfRangeException(nameof(index)) : index;

    [ForAllLanes]
    private void MakeRoom()
    {
        if (_count == _items.Length)
        {
            var larger = new T[4 * _items.Length];
            _items.AsSpan().CopyTo(larger);
            _items = larger;
        }
    }
}
