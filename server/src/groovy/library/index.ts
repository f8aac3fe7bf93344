/** Loading a topic defines its classes and queues its members. */
import './language'
import './numbers'
import './text'
import './collections'
import './time'
import './io'
import './json'
import './xml'
