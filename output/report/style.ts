/** The page's style sheet. Figures are 480 pixels wide, so a laptop shows two in a row and a phone one. */
export const STYLE = `
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 1160px; padding: 8px 12px 48px; color: #222; background: #fff;
  font: 15px/1.45 system-ui, Arial, sans-serif; overflow-wrap: anywhere }
h1 { margin: 16px 0 4px; font-size: 28px }
h2 { margin: 32px 0 12px; padding-bottom: 4px; border-bottom: 1px solid #ccc; font-size: 20px }
h3 { margin: 16px 0 4px; font-size: 15px }
p { margin: 8px 0; max-width: 80ch }
a { color: #0061a0 }
:focus-visible { outline: 3px solid #0072b2; outline-offset: 2px }
nav { display: flex; flex-wrap: wrap; gap: 4px 18px; margin-top: 12px }
.description { white-space: pre-line }
.warnings { margin: 12px 0; padding: 8px 12px 8px 28px; border-left: 4px solid #e69f00; background: #fdf6e6 }
.failed { color: #a32000; font-weight: bold }
.cards, #viewer { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr));
  gap: 20px 32px; align-items: start }
figure { margin: 0; min-width: 0; break-inside: avoid }
figcaption { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 16px }
svg { display: block; width: 100%; max-width: 600px; height: auto }
svg image { image-rendering: pixelated }
.other, figure:has(:checked) .usual, [hidden] { display: none !important }
figure:has(:checked) .other { display: block !important }
.scroll { overflow: auto; max-height: 32em }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: break-word }
th, td { padding: 3px 16px 3px 0; border-bottom: 1px solid #e4e4e4; text-align: left; vertical-align: top }
thead th { position: sticky; top: 0; background: #fff }
#section-settings table { white-space: nowrap }
#section-expectations table, #section-failed-runs table { min-width: 560px }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 4px 16px }
dt { font-weight: bold }
dd { margin: 0 }
pre { margin: 4px 0; padding: 12px; background: #f5f5f5; font-size: 13px; white-space: pre-wrap }
summary { cursor: pointer }
#stage { position: relative; max-width: 600px }
#stage canvas { position: absolute }
#panel { min-width: 0 }
.controls { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 12px; margin: 10px 0 }
.controls input[type=range] { flex: 1 1 140px; min-height: 28px }
button, select, input[type=number] { min-height: 32px; font: inherit }
button { min-width: 5em }
input[type=number] { width: 7em }
#viewer table { width: 100%; max-width: 420px }
#viewer tbody th { font-weight: normal; overflow-wrap: anywhere }
#viewer td, #viewer thead th + th { text-align: right; white-space: nowrap }
#viewer tbody:has(:nth-child(12)) :is(th, td) { padding-block: 0; font-size: 13px }
.swatch { display: inline-block; width: 12px; height: 12px; margin-right: 6px }
.hint { color: #555; font-size: 13px }
@media print { nav, .controls, figcaption label { display: none } .scroll { max-height: none } }
`;
