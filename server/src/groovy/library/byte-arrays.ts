import { javaArray, Primitive } from '../runtime/core-classes'
import type { Value } from '../runtime/value'

export function byteArrayOf(bytes: Uint8Array): Value[] {
  return javaArray(Primitive.byte, Array.from(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length)))
}

export function bytesOf(byteArray: Value[]): Uint8Array {
  return Uint8Array.from(byteArray as number[])
}
