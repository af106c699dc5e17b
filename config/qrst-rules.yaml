# Prior knowledge of lead V5, which `train --method qrst` adds to the rules that it finds. The grammar is in docs/qrst.md.
# Heights are in mV and the width in ms. `within` is the standard deviation of a bell around `near`.

- { name: inverted T wave, if: { t-wave: { near: -0.45, within: 0.25 } }, then: abnormal }
- { name: flat T wave, if: { t-wave: { near: 0, within: 0.07 } }, then: abnormal }
- { name: depressed ST segment, if: { st-level: { near: -0.25, within: 0.1 } }, then: abnormal }
- { name: raised ST segment, if: { st-level: { near: 0.45, within: 0.15 } }, then: abnormal }
- { name: tall R wave, if: { r-wave: { near: 3.5, within: 0.5 } }, then: abnormal }
- { name: small R wave, if: { r-wave: { near: 0.2, within: 0.2 } }, then: abnormal }
- { name: wide QRS complex, if: { qrs-width: { near: 150, within: 25 } }, then: abnormal }
