import type { ComponentOptionsMixin, DefineComponent, EmitsToProps, PublicProps, SlotsType } from 'vue'
import type { VibeItemFields, VibeViewerItem } from '../feed/types'
import type { VibeEvents, VibeHandle, VibeProps, VibeSlots } from './types'

type None = Record<never, never>
type Listeners<Item> = { [Name in keyof VibeEvents]: (...payload: VibeEvents<Item>[Name]) => void }

// Written out, because the type that vue-tsc derives accepts any slot name, and its text varies between builds.
type Definition<Item> = DefineComponent<
  VibeProps<Item>,
  VibeHandle<Item>,
  None,
  None,
  None,
  ComponentOptionsMixin,
  ComponentOptionsMixin,
  Listeners<Item>,
  string,
  PublicProps,
  Readonly<VibeProps<Item>> & EmitsToProps<Listeners<Item>>,
  None,
  SlotsType<VibeSlots<Item>>
>

interface Constructors {
  /**
   * What a template calls. Only these props decide the item type: were `resolve` to narrow it, a slot that reads
   * a field which its replies do not declare would no longer compile.
   */
  new <Item extends VibeItemFields = VibeViewerItem>(
    props: Pick<VibeProps<Item>, 'items' | 'resolveSection'> & Record<string, unknown>,
  ): InstanceType<Definition<Item>>
  /** Last, since that is the one `InstanceType` and `h` read. */
  new (...args: unknown[]): InstanceType<Definition<VibeViewerItem>>
}

/** A mapped type keeps the members of a definition, and drops its constructor. */
type Members<Component> = { [Key in keyof Component]: Component[Key] }

export type VibeLayoutComponent = Members<Definition<VibeViewerItem>> & Constructors
