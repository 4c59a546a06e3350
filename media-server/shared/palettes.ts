export interface Palette {
  name: string
  /** From the top down to the horizon. */
  sky: readonly [string, string, string]
  light: string
  /** The furthest, middle and nearest land. */
  land: readonly [string, string, string]
  isNight: boolean
}

function palette(name: string, sky: string, light: string, land: string, isNight = false): Palette {
  const three = (colors: string) => colors.split(' ') as [string, string, string]
  return { name, sky: three(sky), light, land: three(land), isNight }
}

export const PALETTES: readonly Palette[] = [
  palette('Amber', '#d9594c #f79d54 #ffe0a0', '#fff6dc', '#ee9a68 #a8454c #2e1226'),
  palette('Glacial', '#3f7fc2 #93c4e6 #eef6f8', '#ffffff', '#a5c6e2 #4a7aa8 #0f2742'),
  palette('Violet', '#2c2160 #a1498f #ffb08a', '#ffe9c9', '#bb6c9c #5c3280 #170f33'),
  palette('Misty', '#7fb5ad #c6e0cd #f8f4d8', '#fffef0', '#a3ccb8 #3f8878 #0c2e2e'),
  palette('Midnight', '#060b26 #16306a #4f7fb5', '#f1f5ff', '#38609a #182f5e #050a1c', true),
  palette('Rose', '#8c93d0 #f0b3c4 #ffe8d2', '#fffaf0', '#d3a5c4 #8369a3 #2a2248'),
  palette('Golden', '#e9a23b #f9d06b #fff3c4', '#ffffff', '#e3b866 #9a7430 #2b2410'),
  palette('Teal', '#11607a #55b0ac #ffdcab', '#fff4d9', '#74b0a8 #216f7e #082433'),
  palette('Ember', '#35123c #b8304a #ff9850', '#ffe2a8', '#cc5350 #70203f #1a0a1d'),
  palette('Polar', '#050f24 #0b3d52 #3fb59b', '#e6fff6', '#2a8683 #10475a #03111c', true),
  palette('Summer', '#2f8fdd #8bcdf0 #f2f8e4', '#fffdea', '#96c6c8 #4e9a68 #123a28'),
  palette('Copper', '#4f9fb3 #d5d6bd #ffdfae', '#fffbe8', '#eab088 #c4633c #4a1c18'),
  palette('Silver', '#6b7c93 #b4bfca #f1ece4', '#ffffff', '#b3bcc7 #627286 #161e2b'),
  palette('Twilight', '#0e1240 #46388a #ee8f8a', '#fff0e0', '#8b5b98 #3a2c6c #0c0c26', true),
  palette('Peach', '#f08d83 #fcc2a1 #fff0d4', '#ffffff', '#e7aea4 #7f7f96 #1c3044'),
  palette('Autumn', '#87aab8 #e6d9bd #ffe9bd', '#fffdf2', '#d5b595 #b3652c #38180f'),
  palette('Indigo', '#1d3b8a #6f7fd0 #ffd2b8', '#fff5e6', '#9490cf #40489c #0e1340'),
]
