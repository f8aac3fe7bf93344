import './builder'
import './output'
import './slurper'
import './yaml-slurper'
