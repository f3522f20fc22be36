// Written by scripts/font/generate.ts; change the sources there.
import type { PackedFont } from '../packed';

export const FONT: PackedFont & { credit: string } = {
  credit: 'Model-drawn.',
  width: 16,
  height: 16,
  baseline: 13,
  letters: `🌡 (8((/(0b(J(HP)P*(R6H2(PB(R(8:(Z1Hf*0O(,,(f
💧💦 (8((*(H((D((/(\`+(g)XG(f7Hg+dg)cGXf/@f(d/(f
🔥 (8((*(H)(D((7(\`;8f,\\W+gg\`_7fdK7f\`)7DX)66(f
❄ (8((*(P*(D(,*)J0\`17H2(X)(R(FZ+J080,(/(P*(0
☀🌞🔆 (8((*(H(8(,0H(X)(f(XGXdO)g)H7(X)H(*,()H((0
☁ (8+(7(0,()*DHH(\`,(8)(<((1(0dg)
🌧🌦 (8((7(0,()*DHK((-(8)(L(HXg/(((J08,)(((0*(9
☂☔ (8((*(\`+Hg+dgIgg\`g7gg?J0)0((*(H((0(0*(J((/
🌙☾ (8)H+(F(X+(d(H7(\`+(f(HG(\`78d7/ggHg/HG
💨🌬 (8)(6(8,(()(8Xg[((:((Lgg(((g/((*(H(H0(X)
⚡ (8((d)H7(d)H7(d)H7(dg(g/(d(H/(\`((/(X((.(H
🔋 (8((7(d7H(,PG)b?H(,PG)b?H(,PG)b?H(,PG)*8(g+
🪫 (8((7(d7H(,0()*8H(,0()*8H(,0()*8Hf-PG)*8(g+
🔌 (8(X@(4.(K)X@Hgg\`g7dg)gGXg/\`g(d/(D((/(X)(D
💡 (8(H7(,,H4*L()-88(,,()*0())H0(\`+(((H7(\`+(D
⏻ (8((.(H)HA.DN+KY@@@..NIIA(@.(.+XX)6\`a)\`/
🔔 (8((*(\`+(g)\`g(f7Hg+\`g(f7Xg/dgIggdgG(((\`+(D
🔒🔐 (8(HG(d7H+/@H).@H).dg+ggXO7dX+GfXO7da+ggXg7
🔓 (8(HG(d7H+/@H).(H)(@((ggXg7da+7dXO7da+ggXg7
🔑🗝 (8+d(HG(D6(+g_XgE6CfY.7H)
🏠🏡 (8((*(XA(f.Xg)fGXg/fg[ggYg/d\`)7FXK/d\`)7FXK/
⌂ (8)(*(8)(J(88(*08(,*(J(H0(0*(J(H0(0fg+
🚪 (8(\`g)*8Hf-P8)2<Hf-0()*<H(-0()*8H(,0()*8\`gG
⚠ (8((*(X)(D(H7(0*(K)X@(66H_+de)gG\`K7f\`[ggegG
✓✔✅☑ (8*((.(X)(6(X)(64X)/6H[)X7(\`)(4
✗✘✕✖❌ (8*4H)/DHK+XE(\`+(D(H7(D/HK+DX)+@
♥❤ (8*d\`IGgdgGgg_ggegGfg+gGHg+XG(\`+(D((*
♡ (8*d\`I8I,08)(<((-(8*(*)8H(*88(0*(<((*
★⭐ (8((*(H((D((/(\`+dgGfg+gGHg+XG(f7H_+d\`)+@
⏰🕐🕒⏱⌚ (8(6H[a[U)C,*)I8000**JHO0(0*(*)88(,@X(a;@(4
⌛⏳ (8(dg)gGH(*0H(b3(E)H2(8)(J(8:(J0HD*PW(gGXg/
📶 (8)((/(X)(D(D/(_)XEXE/D_)_E_E_E_E_E_E/
🛜 (8)XG(gG\`(6+(.\`+Hg+DX)(((D(H7(\`+(D
🔊🔈🔉 (8)(J(X8(60X3Zg,e7:gK\\g0e79X3*\`H(4,(J
♪🎵 (8((.(H+(\`)(f)Ha(@4(.+HA(@((.(d)HG(d/(g(H/
✉📧 (8*gg_(H=(<1H<,,-J89=<J0=(<+(^gg)
⚙ (8((/([A\`E7fg+gGHK+GX_/de)G\`\`(gG\`g7F_+[A(D
🔧 (8((\`)(7(\`)(6,HK)\`E(g/\`g(g/\`+(G(\`+(C(X+(@
🌱🌿 (8)(X/(f)XGGD[7cT?/^/(g((0((*(H((0(XG(gG
🚰🚿 (8(\`7(8((6(g7Xg7dg/(\`)(D((/((((0((/(\`+(f((/
👤🧍 (8((/(\`+(g)XG(d/(f((/((((g)dgIgg\`g7fgKgg\`g7
🚗 (8*XG(*08(,,(IggdgG[G^dOegGggO+\`\`(6
☺🙂😀😊😃 (8(H7(.48(,*(J4N,K9)(<((M(:98L\`K0(0,().4(f
☹🙁😞 (8(H7(.48(,*(J4N,K9)(<((-(8I7L,L0(0,().4(f
⏸ (8*d\`)7FXK/d\`)7FXK/d\`)7FXK/d\`)7F
⛔🚫 (8(H7(f7Xg/fgKggdgG+(^(H5(@ggOgg\`g7dg)f7(f`,
};
