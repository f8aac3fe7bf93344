import { SETTINGS_ATTRIBUTE, type PageSettings } from '../protocol'

const script = document.currentScript
export const settings = JSON.parse(script?.getAttribute(SETTINGS_ATTRIBUTE) ?? '') as PageSettings
script?.remove()

const root = location.origin + settings.prefix

export function urlOf(address: string): string {
  return root + address
}

/** `undefined` for a URL that does not lead to the preview. */
export function addressOf(url: string): string | undefined {
  if (url.startsWith(root)) return url.slice(root.length)
  // Under a proxy's prefix, this is a root-absolute URL that a script made.
  return url.startsWith(`${location.origin}/`) ? url.slice(location.origin.length + 1) : undefined
}

export function currentAddress(): string {
  return addressOf(location.href) ?? ''
}
