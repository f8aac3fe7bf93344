/** `ssg build` is a bundle of its own, since it is the command whose start counts. */
import { run } from './build'
import { main } from './main'

void main(async () => ({ run })).then(() => {
  // Freeing all memory in order takes as long as a hundred pages. On Windows, a terminal may still be writing.
  if (process.platform !== 'win32') process.exit()
})
