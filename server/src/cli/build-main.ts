/** `ssg build` is a bundle of its own, since it is the command whose start counts. */
import { run } from './build'
import { main } from './main'

void main(async () => ({ run }))
