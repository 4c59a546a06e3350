import { editing } from './editing'
import { moving } from './moving'
import { props } from './props'
import { sheets } from './sheets'
import { viewing } from './viewing'

export const ACTIONS = { ...moving, ...viewing, ...editing, ...props, ...sheets }
