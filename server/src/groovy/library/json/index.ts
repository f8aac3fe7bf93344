import './builder'
import './output'
import './slurper'
