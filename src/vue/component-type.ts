import type { ComponentOptionsMixin, DefineComponent, EmitsToProps, PublicProps, SlotsType } from 'vue'
import type { VibeEvents, VibeHandle, VibeProps, VibeSlots } from './types'

type None = Record<never, never>
type Listeners = { [Name in keyof VibeEvents]: (...payload: VibeEvents[Name]) => void }

// Written out, because the type that vue-tsc derives accepts any slot name, and its text varies between builds.
export type VibeLayoutComponent = DefineComponent<
  VibeProps,
  VibeHandle,
  None,
  None,
  None,
  ComponentOptionsMixin,
  ComponentOptionsMixin,
  Listeners,
  string,
  PublicProps,
  Readonly<VibeProps> & EmitsToProps<Listeners>,
  None,
  SlotsType<VibeSlots>
>
