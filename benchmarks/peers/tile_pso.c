// The ceiling: SwarmGen's Pso on tiles, written by hand for AVX2 or AVX-512 with no engine around it. It draws the same
// numbers and rounds in the same order, so it finds the same best values. It takes only whole tiles, and leaves out
// what these runs never meet: NaN, overflow, and angles above 2^17. Each line of input gets one line back:
//
//   FUNCTION VARIABLES PARTICLES GENERATIONS FIRST_SEED RUNS  ->  SECONDS BEST BEST ...
//
//   gcc -O3 -march=native -ffp-contract=off tile_pso.c -o tile_pso && echo rastrigin 30 40 1000 1 5 | ./tile_pso

#include <immintrin.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

// Arithmetic uses the compiler's vector operators, and everything else the intrinsics below.
#ifdef __AVX512F__
#define LANES 8
#define SIMD(name) _mm512_##name
typedef __m512d Real;
typedef __m512i Index;
typedef uint64_t Bits __attribute__((vector_size(64)));
typedef __mmask8 Mask;
static inline Mask less(Real a, Real b) { return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ); }
static inline Mask either(Mask a, Mask b) { return a | b; }
static inline unsigned lanes_of(Mask mask) { return mask; }
static inline Real blend(Mask mask, Real set, Real clear) { return _mm512_mask_blend_pd(mask, clear, set); }
static inline Real nearest(Real x) { return _mm512_roundscale_pd(x, _MM_FROUND_NO_EXC); }
static inline Real pairs(double a, double b) { return (Real){a, b, a, b, a, b, a, b}; }
static inline Bits rotate_24(Bits x) { return (Bits)_mm512_rol_epi64((Index)x, 24); }
#else
#define LANES 4
#define SIMD(name) _mm256_##name
typedef __m256d Real;
typedef __m256i Index;
typedef uint64_t Bits __attribute__((vector_size(32)));
typedef __m256d Mask;
static inline Mask less(Real a, Real b) { return _mm256_cmp_pd(a, b, _CMP_LT_OQ); }
static inline Mask either(Mask a, Mask b) { return _mm256_or_pd(a, b); }
static inline unsigned lanes_of(Mask mask) { return (unsigned)_mm256_movemask_pd(mask); }
static inline Real blend(Mask mask, Real set, Real clear) { return _mm256_blendv_pd(clear, set, mask); }
static inline Real nearest(Real x) { return _mm256_round_pd(x, _MM_FROUND_NO_EXC); }
static inline Real pairs(double a, double b) { return (Real){a, b, a, b}; }
static inline Bits rotate_24(Bits x)
{
    const Index order = {0x0403020100070605, 0x0C0B0A09080F0E0D, 0x0403020100070605, 0x0C0B0A09080F0E0D};
    return (Bits)_mm256_shuffle_epi8((Index)x, order);
}
#endif

typedef struct { Bits a, b, c, counter; } Streams;

typedef struct {
    int variables, tiles, rastrigin;
    double *lower, *upper, *leader, leader_value;
    Real *positions, *velocities, *bests, *best_values;
    Streams *streams;
} Swarm;

static inline Real all(double x) { return SIMD(set1_pd)(x); }
static inline Real clamp(Real x, Real lower, Real upper) { return SIMD(min_pd)(SIMD(max_pd)(x, lower), upper); }

// SFC64
static inline Bits next_bits(Streams *s)
{
    const Bits result = s->a + s->counter + s->b;
    *s = (Streams){s->b ^ s->b >> 11, s->c + (s->c << 3), rotate_24(s->c) + result, s->counter + 1};
    return result;
}

// Reads bits as a fraction, by placing them at the end of a power of two.
static inline Real fraction(Bits bits, double carrier) { return (Real)(bits | (Bits)all(carrier)) - carrier; }

static inline Real cosine(Real x)
{
    const Real angle = SIMD(andnot_pd)(all(-0.0), x), turns = nearest(angle * 0.6366197723675814);
    Real rest = SIMD(fmadd_pd)(turns, all(-M_PI / 2), angle);
    rest = SIMD(fmadd_pd)(turns, all(-6.123233995707727e-17), rest);
    const Real r2 = rest * rest, r4 = r2 * r2;
    rest = SIMD(fmadd_pd)(turns, all(-2.903855973969945e-28), rest);

    // Each lane takes the sine's or the cosine's series, by its quadrant.
    const Index quadrant = (Index)(turns + (0x1.8p51 + 1));
#define CHOOSE(even, odd) SIMD(permutevar_pd)(pairs(even, odd), quadrant)
    const Real high = CHOOSE(2.7557313538527664e-06, 2.4801579023467945e-05)
                      + r2 * CHOOSE(-2.5050734392073997e-08, -2.7555297310174087e-07)
                      + r4 * CHOOSE(1.589543348720948e-10, 2.0633637991995636e-09);
    const Real middle = CHOOSE(0.00833333333332184, 0.04166666666650359)
                        + r2 * CHOOSE(-0.0001984126982935855, -0.0013888888871751482) + r4 * high;
    const Real series = CHOOSE(-0.1666666666666663, -0.49999999999999484) + r2 * middle;
    const Bits sign = (Bits)quadrant << 61 & (Bits)all(-0.0);
    const Real first = (Real)((Bits)SIMD(max_pd)(rest, CHOOSE(-1, 1)) ^ sign);
    return first + first * r2 * series;
}

static inline uint64_t split_mix(uint64_t *state)
{
    uint64_t bits = *state += 0x9E3779B97F4A7C15;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
}

static void scatter(Swarm *swarm, uint64_t seed)
{
    swarm->leader_value = INFINITY;
    for (int tile = 0; tile < swarm->tiles; tile++) {
        Streams random = {0};
        for (int lane = 0; lane < LANES; lane++) {
            random.a[lane] = split_mix(&seed);
            random.b[lane] = split_mix(&seed);
            random.c[lane] = split_mix(&seed);
            random.counter[lane] = 1;
        }
        for (int d = 0; d < swarm->variables; d++) {
            const Real lower = all(swarm->lower[d]), upper = all(swarm->upper[d]);
            const int at = tile * swarm->variables + d;
            swarm->positions[at] = clamp(lower + fraction(next_bits(&random) >> 12, 1) * (upper - lower), lower, upper);
            swarm->velocities[at] = all(0);
        }
        swarm->streams[tile] = random;
        swarm->best_values[tile] = all(INFINITY);
    }
}

static void move(const Swarm swarm)
{
    for (int tile = 0; tile < swarm.tiles; tile++) {
        Real *restrict position = swarm.positions + tile * swarm.variables;
        Real *restrict velocity = swarm.velocities + tile * swarm.variables;
        const Real *restrict best = swarm.bests + tile * swarm.variables;
        Streams random = swarm.streams[tile];
        for (int d = 0; d < swarm.variables; d++) {
            const Bits bits = next_bits(&random);
            const Real lower = all(swarm.lower[d]), upper = all(swarm.upper[d]);
            Real x = position[d];
            Real v = 0.7298 * velocity[d] + 1.49618 * fraction(bits >> 32, 0x1p20) * (best[d] - x)
                     + 1.49618 * fraction(bits & UINT32_MAX, 0x1p20) * (swarm.leader[d] - x);
            x += v;
            const Mask above = less(upper, x), outside = either(less(x, lower), above);
            if (__builtin_expect(lanes_of(outside), 0)) {
                const Real wall = blend(above, upper, lower);
                x = blend(outside, clamp(wall + (wall - x), lower, upper), x);
                v = blend(outside, -v, v);
            }
            position[d] = x;
            velocity[d] = v;
        }
        swarm.streams[tile] = random;
    }
}

static inline Real evaluate(const Real *x, int variables, int rastrigin)
{
    Real sum = all(0);
    for (int d = 0; d < variables; d++) {
        sum += rastrigin ? x[d] * x[d] - 10 * cosine(2 * M_PI * x[d]) + 10 : x[d] * x[d];
    }
    return sum;
}

static void score(Swarm *swarm)
{
    const int variables = swarm->variables;
    const double *winner = NULL;
    for (int tile = 0; tile < swarm->tiles; tile++) {
        const Real *restrict position = swarm->positions + tile * variables;
        Real *restrict best = swarm->bests + tile * variables;
        const Real value = evaluate(position, variables, swarm->rastrigin);
        const Mask improved = less(value, swarm->best_values[tile]);
        if (!lanes_of(improved)) {
            continue;
        }

        swarm->best_values[tile] = blend(improved, value, swarm->best_values[tile]);
        for (int d = 0; d < variables; d++) {
            best[d] = blend(improved, position[d], best[d]);
        }
        for (unsigned lanes = lanes_of(less(value, all(swarm->leader_value))); lanes; lanes &= lanes - 1) {
            const int lane = __builtin_ctz(lanes);
            if (value[lane] < swarm->leader_value) {
                swarm->leader_value = value[lane];
                winner = (const double *)position + lane;
            }
        }
    }
    for (int d = 0; winner && d < variables; d++) {
        swarm->leader[d] = winner[d * LANES];
    }
}

static double minimize(Swarm *swarm, int generations, uint64_t seed)
{
    scatter(swarm, seed);
    score(swarm);
    for (int generation = 0; generation < generations; generation++) {
        move(*swarm);
        score(swarm);
    }
    return swarm->leader_value;
}

static double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

enum { MAX_VARIABLES = 100, MAX_PARTICLES = 256, MAX_TILES = MAX_PARTICLES / LANES, MAX_RUNS = 1000 };

int main(void)
{
    static double lower[MAX_VARIABLES], upper[MAX_VARIABLES], leader[MAX_VARIABLES], bests[MAX_RUNS];
    static Real rows[3 * MAX_TILES * MAX_VARIABLES], best_values[MAX_TILES];
    static Streams streams[MAX_TILES];
    for (int d = 0; d < MAX_VARIABLES; d++) {
        lower[d] = -5.12;
        upper[d] = 5.12;
    }

    char function[16];
    int variables, particles, generations, first_seed, runs;
    while (scanf("%15s %d %d %d %d %d", function, &variables, &particles, &generations, &first_seed, &runs) == 6) {
        if (variables < 1 || variables > MAX_VARIABLES || particles < 1 || particles > MAX_PARTICLES
            || particles % LANES || runs > MAX_RUNS) {
            fprintf(stderr, "tile_pso: takes up to %d variables, %d particles in whole tiles of %d, and %d runs\n",
                    MAX_VARIABLES, MAX_PARTICLES, LANES, MAX_RUNS);
            return 2;
        }

        const int tiles = particles / LANES, length = tiles * variables;
        Swarm swarm = {
            .variables = variables, .tiles = tiles, .rastrigin = strcmp(function, "rastrigin") == 0,
            .lower = lower, .upper = upper, .leader = leader, .best_values = best_values, .streams = streams,
            .positions = rows, .velocities = rows + length, .bests = rows + 2 * length,
        };
        const double start = seconds_now();
        for (int run = 0; run < runs; run++) {
            bests[run] = minimize(&swarm, generations, (uint64_t)first_seed + run);
        }
        printf("%g", seconds_now() - start);
        for (int run = 0; run < runs; run++) {
            printf(" %.17g", bests[run]);
        }
        printf("\n");
        fflush(stdout);
    }
    return 0;
}
