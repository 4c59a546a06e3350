#!/usr/bin/env bash
# Makes the clips in this folder from the media server's. They are committed, so that only this script needs ffmpeg.
set -euo pipefail
cd "$(dirname "$0")"

encode() { ffmpeg -v error -y -i ../../../media-server/clips/colors-vp8.webm -map_metadata -1 -fflags +bitexact "$@"; }

# VP9 and Opus play in every build of Chromium, where H.264 and AAC do not.
encode -c:v libvpx-vp9 -g 10 -crf 4 -b:v 100k -c:a copy -colorspace smpte170m -color_primaries bt709 -color_trc iec61966-2-1 \
  -f hls -hls_time 1 -hls_playlist_type vod -hls_segment_type fmp4 \
  -hls_fmp4_init_filename stream-init.mp4 -hls_segment_filename 'stream-%d.m4s' stream.m3u8

encode -c:v libx265 -x265-params log-level=error:info=0 -tag:v hvc1 -c:a copy -movflags +faststart hevc.mp4
