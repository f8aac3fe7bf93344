/** The classes of the library that compile code while other code runs. */
import '../library'
import './config-slurper'
import './shell'
import './template-engines'
