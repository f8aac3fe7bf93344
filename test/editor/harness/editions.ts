import { fetchCodeServer } from './code-server'
import { fetchDesktop } from './desktop'

/** Each fetches that VS Code unless it is in the cache, and gives its `installExtension` and `launch`. */
export const EDITIONS = { desktop: fetchDesktop, 'code-server': fetchCodeServer }

export async function chooseEdition() {
  const wanted = process.env.SSG_TEST_EDITOR
  if (wanted && Object.hasOwn(EDITIONS, wanted)) return wanted
  if (wanted) throw new Error(`SSG_TEST_EDITOR is '${wanted}', but must be 'desktop' or 'code-server'.`)
  try {
    await fetchDesktop()
    return 'desktop'
  } catch (error) {
    console.warn(`Desktop VS Code cannot be used, so the editor tests run in code-server. ${error.message}`)
    return 'code-server'
  }
}
