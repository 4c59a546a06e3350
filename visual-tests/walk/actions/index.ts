import { editing } from './editing'
import { moving } from './moving'
import { props } from './props'
import { viewing } from './viewing'

export const ACTIONS = { ...moving, ...viewing, ...editing, ...props }
