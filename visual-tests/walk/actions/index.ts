import { editing } from './editing'
import { marking } from './marking'
import { moving } from './moving'
import { props } from './props'
import { sheets } from './sheets'
import { slides } from './slides'
import { viewing } from './viewing'

export const ACTIONS = { ...moving, ...viewing, ...slides, ...editing, ...props, ...sheets, ...marking }
