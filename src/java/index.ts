export { readObject } from './reader'
export { writeObject } from './writer'
