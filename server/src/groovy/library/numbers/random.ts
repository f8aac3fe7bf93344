import { constructor, declare, method, staticMethod } from '../../runtime/declare'
import { IllegalArgumentException, raise } from '../../runtime/exceptions'
import type { Floating } from '../../runtime/floating'
import type { GroovyClass } from '../../runtime/groovy-class'
import { currentHost } from '../../runtime/host'
import { double, float } from '../../runtime/number'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'

const RandomClass = defineClass('java.util.Random', 'Random numbers, which are the same for the same seed.')
const ThreadLocalRandomClass = defineClass('java.util.concurrent.ThreadLocalRandom', 'Random numbers without a seed.', {
  extends: RandomClass,
})
const SecureRandomClass = defineClass('java.security.SecureRandom', 'Random numbers that cannot be foreseen.', {
  extends: RandomClass,
})

const MULTIPLIER = 0x5deece66dn
const INCREMENT = 0xbn
const STATE_BITS = 48

/** The generator that the documentation of `java.util.Random` prescribes. */
class Random implements GroovyObject {
  private state: bigint | undefined
  private spareGaussian: number | undefined

  constructor(
    seed?: bigint,
    readonly groovyClass: GroovyClass = RandomClass,
  ) {
    if (seed !== undefined) this.setSeed(seed)
  }

  setSeed(seed: bigint): void {
    this.state = BigInt.asUintN(STATE_BITS, seed ^ MULTIPLIER)
    this.spareGaussian = undefined
  }

  nextBits(bits: number): number {
    if (this.state === undefined) {
      currentHost().noteUnrepeatable()
      return (crypto.getRandomValues(new Uint32Array(1))[0] >>> (32 - bits)) | 0
    }
    this.state = BigInt.asUintN(STATE_BITS, this.state * MULTIPLIER + INCREMENT)
    return Number(this.state >> BigInt(STATE_BITS - bits)) | 0
  }

  nextInt(bound?: number): number {
    if (bound === undefined) return this.nextBits(32)
    if (bound <= 0) raise(IllegalArgumentException, 'bound must be positive')
    if ((bound & -bound) === bound) return Math.floor((this.nextBits(31) / 2 ** 31) * bound)
    for (;;) {
      const bits = this.nextBits(31)
      if (bits - (bits % bound) + bound - 1 < 2 ** 31) return bits % bound
    }
  }

  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.nextBits(32)) << 32n) + BigInt(this.nextBits(32)))
  }

  nextBetween(origin: bigint, bound: bigint, bits: 32 | 64): bigint {
    if (origin >= bound) raise(IllegalArgumentException, 'bound must be greater than origin')
    const draw = (): bigint => (bits === 32 ? BigInt(this.nextBits(32)) : this.nextLong())
    const [span, limit] = [bound - origin, 1n << BigInt(bits - 1)]
    for (;;) {
      const drawn = draw()
      if (span >= limit) {
        if (drawn >= origin && drawn < bound) return drawn
        continue
      }
      if ((span & (span - 1n)) === 0n) return (drawn & (span - 1n)) + origin
      const positive = BigInt.asUintN(bits, drawn) >> 1n
      if (positive + span - 1n - (positive % span) < limit) return (positive % span) + origin
    }
  }

  nextDouble(): number {
    return (this.nextBits(26) * 2 ** 27 + this.nextBits(27)) / 2 ** 53
  }

  nextGaussian(): number {
    const spare = this.spareGaussian
    this.spareGaussian = undefined
    if (spare !== undefined) return spare
    for (;;) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1]
      const square = x * x + y * y
      if (square >= 1 || square === 0) continue
      const factor = Math.sqrt((-2 * Math.log(square)) / square)
      this.spareGaussian = y * factor
      return x * factor
    }
  }
}

declare(RandomClass, () => [
  constructor('Random(long seed = any)', 'With a seed, every run gives the same numbers.', (seed?: bigint) => {
    return new Random(seed)
  }),
  method('void setSeed(long seed)', 'Starts again from the seed.', (self: Random, seed: bigint) => self.setSeed(seed)),
  method('int nextInt(int bound = any)', 'An int, from 0 to just under any bound.', (self: Random, bound?: number) =>
    self.nextInt(bound),
  ),
  method(
    'int nextInt(int origin, int bound)',
    'An int from the origin to just under the bound.',
    (self: Random, origin: number, bound: number) => Number(self.nextBetween(BigInt(origin), BigInt(bound), 32)),
  ),
  method('long nextLong()', 'Any long.', (self: Random) => self.nextLong()),
  method(
    'long nextLong(long origin = 0, long bound)',
    'A long from the origin to just under the bound.',
    (self: Random, origin: bigint | undefined, bound: bigint) => self.nextBetween(origin ?? 0n, bound, 64),
  ),
  method('double nextDouble()', 'A double from 0 to just under 1.', (self: Random) => double(self.nextDouble())),
  method(
    'double nextDouble(double origin = 0, double bound)',
    'A double from the origin to just under the bound.',
    (self: Random, { value: origin }: Floating = double(0), bound: Floating) =>
      double(self.nextDouble() * (bound.value - origin) + origin),
  ),
  method('float nextFloat()', 'A float from 0 to just under 1.', (self: Random) => float(self.nextBits(24) / 2 ** 24)),
  method('boolean nextBoolean()', 'True or false.', (self: Random) => self.nextBits(1) !== 0),
  method('double nextGaussian()', 'A normally distributed double.', (self: Random) => double(self.nextGaussian())),
  method('void nextBytes(byte[] bytes)', 'Fills the array.', (self: Random, bytes: Value[]) => {
    let word = 0
    for (let index = 0; index < bytes.length; index++) {
      word = index % 4 === 0 ? self.nextInt() : word >> 8
      bytes[index] = (word << 24) >> 24
    }
  }),
])

declare(ThreadLocalRandomClass, () => [
  staticMethod('ThreadLocalRandom current()', 'A generator.', () => new Random(undefined, ThreadLocalRandomClass)),
])

declare(SecureRandomClass, () => [
  constructor('SecureRandom()', 'A generator.', () => new Random(undefined, SecureRandomClass)),
])
