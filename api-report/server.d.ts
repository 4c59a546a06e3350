/** A file's path, or a way to read a picture. `key` names its bytes among all users', and changes when they do. */
type VibeSheetSource = string | {
    key: string;
    read(): Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;
};
/** Keys are 64 hexadecimal digits. What a key stands for never changes, so any entry may be dropped at any time. */
interface VibeSheetCache {
    get(key: string): Uint8Array | null | undefined | Promise<Uint8Array | null | undefined>;
    set(key: string, bytes: Uint8Array): unknown;
}
interface VibeSheetHandlerOptions {
    /**
     * A source for each id, in order, or `undefined` to leave its cell empty. It is called once on every request,
     * before any cache is read, so check access here. The handler rejects with whatever it throws.
     */
    find(ids: string[], request: Request): readonly (VibeSheetSource | null | undefined)[] | Promise<readonly (VibeSheetSource | null | undefined)[]>;
    /** Holds cells and finished sheets. Default: 64 MB of memory. */
    cache?: VibeSheetCache;
    /** The `Cache-Control` header of sheets. Default: `private, max-age=3600`. */
    cacheControl?: string;
}

/** Answers the requests of a grid's `sheetUrl`. Make one when the server starts: its cache and its limits are its own. */
declare function createSheetHandler(options: VibeSheetHandlerOptions): (request: Request) => Promise<Response>;

export { createSheetHandler };
export type { VibeSheetCache, VibeSheetHandlerOptions, VibeSheetSource };
