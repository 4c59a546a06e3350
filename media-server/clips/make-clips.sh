#!/usr/bin/env bash
# Makes the clips in this folder. They are committed, so that only this script needs ffmpeg.
set -euo pipefail
cd "$(dirname "$0")"

encode() { ffmpeg -v error -y "${@:1:$#-1}" -map_metadata -1 -fflags +bitexact "${!#}"; }
tone='sine=frequency=440:duration=3,volume=0.4'

# The colours are VIDEO_COLORS in ../shared/clips.ts. Untagged video is decoded with a guessed matrix.
colors() {
  local second="s=$1:r=10:d=1,format=rgb24"
  encode -f lavfi -i "color=0xe03030:$second[a];color=0x30c040:$second[b];color=0x3050e0:$second[c];[a][b][c]concat=n=3" \
    -f lavfi -i "$tone" -vf scale=out_color_matrix=bt601,format=yuv420p \
    -colorspace smpte170m -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv \
    -c:v "$2" -g 5 -crf 4 -b:v 100k -c:a libopus -b:a 8k "$3"
}

# The sizes and scenes are PANS in ../shared/clips.ts. The view swings there and back, so that it loops.
pan() {
  npx tsx -e "import { landscapeSvg } from '../scene/landscape'; import { sceneOf } from '../shared/scene'
    import sharp from 'sharp'; sharp(Buffer.from(landscapeSvg(sceneOf($1), $2 * 5))).png().pipe(process.stdout)" |
    encode -f png_pipe -i - -f lavfi -i "${tone/duration=3/duration=4},afade=out:d=4" -t 4 \
      -vf "loop=-1:1,fps=24,crop=$2*4:$3*4:(iw-ow)*(1-cos(t*PI/2))/2:(ih-oh)*0.6,scale=$2:$3,format=yuv420p" \
      -c:v libvpx-vp9 -crf 42 -b:v 0 -c:a libopus -b:a 8k "$4"
}

pan 8 480 270 pan-wide.webm
pan 2 288 384 pan-tall.webm
colors 160x120 libvpx colors-vp8.webm
colors 90x160 libvpx-vp9 colors-vp9.webm
encode -f lavfi -i "$tone" -c:a libopus -b:a 8k tone.ogg
encode -f lavfi -i "$tone" -ar 16000 -c:a libmp3lame -b:a 8k tone.mp3
