import './comparators'
import './functions'
import './optional'
