import { Locator, TestInfo, Page, Frame, FrameLocator } from '@playwright/test';

interface VibeTile {
    id: string;
    index: number;
    x: number;
    y: number;
    width: number;
    height: number;
}
interface VibeWaitOptions {
    /** Default: 10,000, or the value given to `locateVibe`. */
    timeoutMs?: number;
    /** Waits for motion and painting only, so that a test can hold requests back and see the placeholders. */
    whileLoading?: boolean;
}
interface VibeTileOptions {
    /** Which of several tiles with one id, from 0. */
    occurrence?: number;
    timeoutMs?: number;
}
interface VibeCaptureOptions extends VibeWaitOptions {
    /** Elements to paint over, such as a clock in a slot. */
    mask?: Locator[];
}
interface VibeCapture {
    png: Buffer;
    /** The tiles that show in it, measured in its own pixels. None while the viewer is open. */
    tiles: VibeTile[];
}
interface VibeTolerance {
    /** How far a pixel's colour may be off, where 1 is from black to white. Default: 0. */
    threshold?: number;
    /** How many pixels may be further off than that. Default: 0. */
    maxDiffPixels?: number;
}
interface VibeComparison {
    matches: boolean;
    /** What differs, in words. Empty when the two match. */
    message: string;
    /** Pixels beyond the threshold; all of them when the sizes differ. */
    diffPixels: number;
    /** The tiles that hold such pixels, the worst first. */
    tiles: (VibeTile & {
        diffPixels: number;
    })[];
    /** A PNG with those pixels in red. Null when there are none, or the sizes differ. */
    diff: Buffer | null;
}

/** Compares a capture with another, or with the bytes of a PNG file. Tiles are named as in `actual`. */
declare function compareCaptures(actual: VibeCapture, expected: VibeCapture | Uint8Array, tolerance?: VibeTolerance): VibeComparison;

type Scope = Page | Frame | FrameLocator | Locator;
type ClickOptions = Pick<NonNullable<Parameters<Locator['click']>[0]>, 'button' | 'modifiers'>;
/** The one `VibeLayout` that is `scope` or inside it. Like a locator, it is looked up afresh on every use. */
declare function locateVibe(scope: Scope, { timeoutMs }?: {
    timeoutMs?: number;
}): VibeLocator;
declare class VibeLocator {
    private readonly candidates;
    private readonly timeoutMs;
    /** The component's root element. */
    readonly root: Locator;
    constructor(candidates: Locator, timeoutMs: number);
    /** Waits until nothing in view is loading or moving, and that frame is on screen. */
    whenIdle(options?: VibeWaitOptions): Promise<void>;
    /** Where a loaded item's tile is, on screen or not, in the coordinates of `page.mouse`. */
    findTile(id: string, options?: VibeTileOptions): Promise<VibeTile | null>;
    /** Waits for the item, scrolls to its tile if need be, and moves the mouse onto it. */
    hoverTile(id: string, options?: VibeTileOptions): Promise<void>;
    /** Waits for the item, scrolls to its tile if need be, and clicks it. */
    clickTile(id: string, options?: VibeTileOptions & ClickOptions): Promise<void>;
    /** A screenshot, once idle, of as much of the component as the window shows. */
    capture(options?: VibeCaptureOptions): Promise<VibeCapture>;
    /**
     * Captures, and throws unless the result matches the baseline of that name. A missing baseline is written, and
     * fails the test without stopping it, so that one run writes them all.
     */
    expectBaseline(name: string, testInfo: TestInfo, options?: VibeCaptureOptions & VibeTolerance): Promise<void>;
    private deadline;
    private find;
    private settle;
    private aim;
    private shoot;
}

export { VibeLocator, compareCaptures, locateVibe };
export type { VibeCapture, VibeCaptureOptions, VibeComparison, VibeTile, VibeTileOptions, VibeTolerance, VibeWaitOptions };
