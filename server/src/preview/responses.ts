import { createReadStream } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { pipeline } from 'node:stream'
import type { Answer } from './answers'

export function send(response: ServerResponse, status: number, type: string, content: string | Uint8Array): void {
  response.writeHead(status, {
    'Content-Type': type,
    'Content-Length': Buffer.byteLength(content),
    'Cache-Control': 'no-store',
  })
  response.end(content)
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  send(response, status, 'text/plain; charset=utf-8', `${text}\n`)
}

export function sendJson(response: ServerResponse, value: unknown): void {
  send(response, 200, 'application/json', JSON.stringify(value))
}

/** Never reads the file whole, and serves a range of it, without which browsers cannot seek in a video. */
export function sendFile(request: IncomingMessage, response: ServerResponse, file: Answer & { kind: 'file' }): void {
  const { type, size, path } = file
  const tag = `"${file.stamp}"`
  const headers = { 'Content-Type': type, 'Cache-Control': 'no-cache', 'Accept-Ranges': 'bytes', ETag: tag }
  if (request.headers['if-none-match'] === tag) return void response.writeHead(304, headers).end()
  const range = rangeIn(request.headers.range, size)
  if (range && range.start > range.end) {
    return void response.writeHead(416, { 'Content-Range': `bytes */${size}` }).end()
  }
  if (range) response.setHeader('Content-Range', `bytes ${range.start}-${range.end}/${size}`)
  const length = range ? range.end - range.start + 1 : size
  response.writeHead(range ? 206 : 200, { ...headers, 'Content-Length': length })
  if (request.method === 'HEAD') return void response.end()
  // On a failure the connection is closed, which is all that can still be told.
  pipeline(createReadStream(path, range), response, () => {})
}

/** Both ends count. `undefined` stands for the whole file. */
function rangeIn(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? []
  if (first) return { start: Number(first), end: Math.min(last ? Number(last) : Infinity, size - 1) }
  return last ? { start: Math.max(0, size - Number(last)), end: size - 1 } : undefined
}
