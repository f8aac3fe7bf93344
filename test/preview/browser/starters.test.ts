import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { ssg } from '../../cli/ssg'
import { launchBrowser } from '../../editor/harness/browser'
import { filesIn, folderWith } from '../../temporary-folder'
import { serving } from './serving'

/** What WCAG asks of body text at level AA. */
const LEAST_CONTRAST = 4.5

let browser
beforeAll(async () => (browser = await launchBrowser()), 600_000)
afterAll(() => browser?.close())

/** Runs in the page. */
function inspect() {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d')
  function luminanceOf(colours: string[]) {
    for (const colour of colours) {
      canvas.fillStyle = colour
      canvas.fillRect(0, 0, 1, 1)
    }
    const [red, green, blue] = Array.from(canvas.getImageData(0, 0, 1, 1).data, (byte) =>
      byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
  }
  const backgroundsOf = (element) =>
    element ? [...backgroundsOf(element.parentElement), getComputedStyle(element).backgroundColor] : ['white']
  const withText = [...document.querySelectorAll('body *')].filter((element) =>
    [...element.childNodes].some((node) => node instanceof Text && node.data.trim()),
  )
  const contrasts = withText.map((element) => {
    const pair = [luminanceOf(backgroundsOf(element)), luminanceOf([getComputedStyle(element).color])]
    return (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05)
  })
  return {
    contrast: Math.min(...contrasts),
    isDark: luminanceOf(backgroundsOf(document.body)) < 0.5,
    scrollsSideways: document.documentElement.scrollWidth > innerWidth,
    landmarks: ['html[lang]', 'main', 'h1'].map((selector) => document.querySelectorAll(selector).length),
    imagesWithoutAlt: document.querySelectorAll('img:not([alt])').length,
  }
}

test.each(['blog', 'docs', 'project'])(
  'each page of %s fits a phone, is legible in light and dark, and needs no network',
  async (name) => {
    const folder = folderWith()
    ssg(folder, `init --starter ${name}`)
    const { url } = await serving(filesIn(folder))
    ssg(folder, 'build')
    const paths = Object.keys(filesIn(`${folder}/build`)).filter((path) => path.endsWith('.html'))
    expect(paths).toContain('index.html')

    const page = await browser.newPage({ viewport: { width: 320, height: 640 } })
    onTestFinished(() => page.close())
    const origins = new Set()
    page.on('request', (request) => origins.add(new URL(request.url()).origin))
    for (const path of paths) {
      await page.goto(url + path)
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme })
        const { contrast, ...found } = await page.evaluate(inspect)
        const expected = {
          isDark: colorScheme === 'dark',
          scrollsSideways: false,
          landmarks: [1, 1, 1],
          imagesWithoutAlt: 0,
        }
        expect(found, `${path}, ${colorScheme}`).toEqual(expected)
        expect(contrast, `${path}, ${colorScheme}`).toBeGreaterThanOrEqual(LEAST_CONTRAST)
      }
    }
    expect([...origins]).toEqual([new URL(url).origin])
  },
  180_000,
)
