// Written by scripts/font/generate.ts; change the sources there.
// Most letters beyond ASCII are from the public-domain X11 misc-fixed 6x10 font. The other glyphs are model-drawn.

export const ICON_CHARS = '🌡💧🔥❄☀☁🌧☂🌙💨⚡🔋🪫🔌💡⏻🔔🔒🔓🔑🏠⌂🚪⚠✓✗♥♡★⏰⌛📶🛜🔊♪✉⚙🔧🌱🚰👤🚗☺☹⏸⛔';

/** A word for each glyph: the characters that share it, then its eight rows as digits in base 32. */
export const GLYPH_DATA = `
!44440040 "aaa00000 #aavavaa0 $4fke5u40 %op248j30 &cik8lid0 'c4800000 (24888420 )84222480 *04lel400
+044v4400 ,0000c480 -000v0000 .00000cc0 /01248g00 0ehjlphe0 14c4444e0 2eh1248v0 3v2421he0 426aiv220
5vgu11he0 668guhhe0 7v1248880 8ehhehhe0 9ehhf12c0 :0cc0cc00 ;0cc0c480 <248g8420 =00v0v000 >84212480
?eh124040 @eh1dlle0 Aehhhvhh0 Buhhuhhu0 Cehggghe0 Dsihhhis0 Evgguggv0 Fvgguggg0 Gehgnhhf0 Hhhhvhhh0
Ie44444e0 J72222ic0 Khikokih0 Lggggggv0 Mhrllhhh0 Nhhpljhh0 Oehhhhhe0 Puhhuggg0 Qehhhlid0 Ruhhukih0
Sfgge11u0 Tv4444440 Uhhhhhhe0 Vhhhhha40 Whhhllla0 Xhha4ahh0 Yhhha4440 Zv1248gv0 [e88888e0 \\0g842100
]e22222e0 ^4ah00000 _000000v0 \`84200000 a00e1fhf0 bggmphhu0 c00egghe0 d11djhhf0 e00ehvge0 f698s8880
g0fhhf1e0 hggmphhh0 i40c444e0 j20622ic0 kggikoki0 lc44444e0 m00qllhh0 n00mphhh0 o00ehhhe0 p00uhugg0
q00djf110 r00mpggg0 s00ege1u0 t88s88960 u00hhhjd0 v00hhha40 w00hhlla0 x00ha4ah0 y00hhf1e0 z00v248v0
{24484420 |44444440 }84424480 ~008l2000 ¡40444440 ¢04fkkkf4 £698s89u0 ¤00heaeh0 ¥hav4v440 ¦44404440
§egsi971e ¨a0000000 ©ehlplhe0 ª79b50f00 ¬000f1000 ®ehtpphe0 ¯v0000000 °ciic0000 ±044v44v0 ²6924f000
³e161e000 ´24000000 µμ00hhhjtg ¶fttd5550 ·∙⋅000cc000 ¸00000024 ¹4c44e000 º69960f00 ¼gggi6af2 ½gggm1247
¾o8cp3571 ¿40448he0 À84ehhvhh Á24ehhvhh Â4aehhvhh Ã9mehhvhh Äaehhvhh0 Å4aehhvhh Çehgghe48 È8vgguggv
É2vgguggv Ê4vgguggv Ëavgguggv Ì84e4444e Í24e4444e Î4ae4444e Ïae4444e0 Ðu99t99u0 Ñ5ahpljhh Ò84ehhhhe
Ó24ehhhhe Ô4aehhhhe Õ5aehhhhe Öaehhhhe0 ×00ha4ah0 Øejjlppe0 Ù84hhhhhe Ú24hhhhhe Û4ahhhhe0 Üahhhhhe0
Ý24hha444 Þguhuggg0 ßehikihm0 à84e1fhf0 á24e1fhf0 â4ae1fhf0 ã5ae1fhf0 äa0e1fhf0 å4a4e1fhf ç0ehghe48
è84ehvge0 é24ehvge0 ê4aehvge0 ëa0ehvge0 ì84c444e0 í48c444e0 î4ac444e0 ïa0c444e0 ðo6ehhhe0 ñ5amphhh0
ò84ehhhe0 ó24ehhhe0 ô4aehhhe0 õ5aehhhe0 öa0ehhhe0 ÷040v0400 ø00fjlpu0 ù84hhhjd0 ú24hhhjd0 û4ahhhjd0
üa0hhhjd0 ý24hjd1he þ0guhhugg ÿa0hjd1he Āeehhvhh0 āe0e1fhf0 Ăheehhvhh ăhee1fhf0 Ą4ahvhh23 ą0e1fhf23
Ć24ehgghe ć24ehghe0 Ĉ4aehgghe ĉ4aehghe0 Ċ4ehgghe0 ċ40ehghe0 Ča4ehgghe ča4ehghe0 Ďa4uhhhhu ďa41djhjd
đ272eiie0 Ēevguggv0 ēe0ehvge0 Ĕhevguggv ĕheehvge0 Ė4vguggv0 ė40ehvge0 Ęvguggv46 ę0ehvge46 Ěa4vguggv
ěa4ehvge0 Ĝ4aehgjhe Ğheehgjhe Ġ4ehgjhe0 Ģehgjhe48 Ĥ4ahhvhh0 ĥ25gguhhh Ĩ5ae4444e ĩ5a622270 Īee4444e0
īe0c444e0 Ĭhee4444e ĭhec444e0 Įe4444e46 į40c44e46 İ4e4444e0 ı00c444e0 Ĳnhhhhli0 ĳ90b99916 Ĵ257222ic
ĵ25622iic ĸ00hisih0 Ĺ2kgggggv ĺ24c4444e Ļgggggv4c ļc4444e4c Ľ5igggggv ľa4c4444e Ŀggkgggv0 ŀc45444e0
łc46c44e0 Ń24hpljhh ń24mphhh0 Ņhhpljh48 ņ00mphh48 Ňa4hpljhh ňa4mphhh0 Ŋhhpljh16 ŋ00mphh16 Ōeehhhhe0
ōe0ehhhe0 Ŏheehhhhe ŏheehhhe0 Ő9iehhhhe ő9iehhhe0 Œfkkmkkf0 œ00elmkf0 Ŕ24uhukih ŕ24mpggg0 Řa4uhukih
řa4mpggg0 Ś24fge1he ś24ege1u0 Ŝ4afge1he ŝ4aege1u0 ş0ege1u48 Ša4ege1he ša4ege1u0 Ţv444442c ţ88u8962c
Ťa4v44444 ťk88u8896 Ŧv44e4440 ŧ8u8u8960 Ũ5ahhhhe0 ũ5ahhhjd0 Ūehhhhhe0 ūe0hhhjd0 Ŭhehhhhe0 ŭhehhhjd0
Ů4alhhhhe ů4a4hhhjd Ű9ihhhhe0 ű9ihhhjd0 Ųhhhhhe46 ų00hhhe23 Ŵ4ahllrh0 ŵ4ahhlla0 Ŷ4aha4440 ŷ4ahjd1he
Ÿaha44440 Ź24v248gv ź24v248v0 Ż4v248gv0 ż40v248v0 Ža4v248gv ža4v248v0 ſ698o8880 Əeh1vhhe0 ƒ254e44k8
ș0ege1u48 Țv4444424 ț88u89624 ə00e1vhe0 ˙40000000 ˜5a000000 ΐ2l444520 Γvgggggg0 Δ4aaahhv0 Θehhvhhe0
Λ4aaahhh0 Ξv00e00v0 Πvhhhhhh0 Σ∑vg848gv0 Φ4ellle40 Ψlllle440 ΩΩ0ehhhar0 ά24ehhjd0 έ24ehche0 ή24mphh11
ί48888a40 ΰ2lhhhhe0 α00ehhjd0 βciuhhugg γ00hha444 δehcihhe0 ε00ehche0 ζv48gge16 η00mphh11 θ699f9960
ι00888a40 κ00hisih0 λehdjhhh0 ν00hhaa40 π00vaaaa0 ρ00ehhugg ς00ehge16 σ00fihhe0 τ00v44420 υ00hhhhe0
φ00alle44 χ00ha4aah ψ00llle44 ω00hllla0 ϊh0444520 ϋh0hhhhe0 ύ24hhhhe0 ώ24hllla0 ϕ44elle44 Ђs8e99916
Ѓ24vggggg Єehgsghe0 Њkkkullm0 Ћs88e9990 Ќ24hisihh Ўa4hha48g Џhhhhhhv4 Бugguhhu0 Гvgggggg0 Д355999vh
Жlllelll0 Зeh161he0 Иhhjlphh0 Йa4hjlphh Л799999h0 Пvhhhhhh0 Уhhha48g0 Ф4ellle40 Цiiiiiv11 Чhhhf1110
Шllllllv0 Щlllllv11 Ъo88e99e0 Ыhhhtjjt0 Ь888e99e0 Эeh171he0 Юilltlli0 Яfhhf59h0 бfgehhhe0 в00uhuhu0
г00f88880 д006aaavh ж00llell0 з00eh6he0 и00hjlph0 йa4hjlph0 к00hisih0 л007999h0 м00hrlhh0 н00hhvhh0
п00vhhhh0 т00v44440 ф44elle44 ц00iiiv11 ч00hhf110 ш00llllv0 щ00lllv11 ъ00o8e9e0 ы00hhtjt0 ь0088e9e0
э00eh7he0 ю00iltli0 я00fhfhh0 ђ8u8e9916 ѓ24f88880 є0069c960 њ00kkulm0 ћ8u8e9990 ќ24hisih0 ўa4hjd1he
џ00hhhhv4 Ґ1vgggggg ґ01f88880 ‘24600000 “9ir00000 ”r9i00000 †44v44440 ‡44v4v440 •006ff600 …000000l0
‰op248q5a ⁰69996000 ⁴26af2000 ⁵f8e1e000 ⁶78e96000 ⁷f1244000 ⁸69696000 ⁹69716000 ⁺4e400000 ⁻0e000000
₀00006996 ₁00004c4e ₂0006924f ₃000e161e ₄00026af2 ₅000f8e1e ₆00078e96 ₇0000f124 ₈00069696 ₉00069716
€78u8u870 ₴e1v4vge0 ₹v2v2s860 ₺8acqc9e0 ₽e99u8u80 ₿au9e99ua ℃oo788870 ℉oo747440 ⅓gggn1317 ⅔o8gr1317
←048v8400 ↑4el44440 →042v2400 ↓4444le40 ↔00ava000 ↕4el4le40 ↖0uoki100 ↗0f359g00 ↘0g953f00 ↙01ikou00
↵↲⏎1159v840 ⇐24fgf420 ⇒84u1u480 ∞00alla00 ∩0ehhhhh0 ∼009li000 ≈008lal20 ≠12v4v8g0 ≡00v0v0v0 ≤3cgc30v0
≥o616o0v0 ⌂04ahhhv0 ⌛⏳vha4avv0 ⌠02544444 ⌡444444k8 ⎛⎧34888888 ⎝⎩88888843 ⎞⎫o4222222 ⎠⎭2222224o ⎰3444444o
⎱o4444443 ⎲vg884422 ⎳224488gv ⏫4ev04ev0 ⏬ve40ve40 ⏰🕐🕒⏱⌚0elnhe00 ⏸0rrrrr00 ⏻04llhe00 ─━═000v0000 │┃║44444444
┌╭╔00074444 ┐╮╗000s4444 └╰╚44470000 ┘╯╝444s0000 ├44474444 ┤444s4444 ┬000v4444 ┴444v0000 ┼444v4444 ▀vvvv0000
▁0000000v ▂000000vv ▃00000vvv ▄0000vvvv ▅000vvvvv ▆00vvvvvv ▇0vvvvvvv █vvvvvvvv ▊▉uuuuuuuu ▌▋ssssssss
▍oooooooo ▏▎gggggggg ▐77777777 ░h4h4h4h4 ▒lalalala ▓erererer ▔v0000000 ▕11111111 ■0vvvvv00 □0vhhhv00
▲044eev00 ▶►8cefec80 ▼0vee4400 ◀◄26eue620 ◆04eve400 ○0ehhhe00 ●0evvve00 ◸vikog000 ◿001359v0 ☀🌞🔆0level00
☁00cuvv00 ☂☔4ev44kc0 ★⭐44veerh0 ☹🙁😞0aa0eh00 ☺🙂😀😊😃0aa0he00 ♡0alha400 ♥❤0avve400 ♪🎵46544ss0 ♬♫f9f99rr0 ⚙0leael00
⚠44aarvrv ⚡248v2480 ⛔🚫0evhve00 ✉📧0vrlhv00 ✓✔✅☑013ms800 ✗✘✕✖❌0re4er00 ❄4lerel40 Ⱡ88s8s8f0 万00v8f9h0 円00vlvhh0
千01u4v440 🌙☾6coooc60 🌡4aaeevve 🌧🌦cuv0a0ak 🌱🌿03qs44v0 🏠🏡4evhllv0 👤🧍ee4v4aa0 💡ehhhaee4 💧💦44eevvve 💨🌬21u0s0u1
📶01155ll0 🔊🔈🔉13fff310 🔋evvvvvvv 🔌aavve444 🔑🗝eae46460 🔒🔐ehhvrrv0 🔓eggvrrv0 🔔4eeev040 🔥24cdvrhe 🔧aae44444
🚗0ehvlva0 🚪vhhjhhv0 🚰🚿e4uv3022 🛜eh4a0400 🪫erhhhhvv ｡。0000sks0 ｢「74440000 ｣」000444s0 ､、0000g840 ･・000cc000
ｦヲ0v1v1240 ｧァ00v16480 ｨィ0024ck40 ｩゥ004vh160 ｪェ000v44v0 ｫォ002v6ai0 ｬャ008v9a80 ｭュ000e22v0 ｮョ00u2u2u0 ｯッ000ll160
ｰー000v0000 ｱアv1564480 ｲイ124ck440 ｳウ4vhh1240 ｴエ0v4444v0 ｵオ2v26ai20 ｶカ8v9999i0 ｷキ4v4v4440 ｸク0f9h12c0 ｹケ8fi22240
ｺコ0v1111v0 ｻサavaa2480 ｼシ0o1p12s0 ｽス0v124ah0 ｾセ8v9a8870 ｿソ0hh912c0 ﾀタ0f9l32c0 ﾁチ2s4v4480 ﾂツ0lll1240 ﾃテe0v44480
ﾄト888ca880 ﾅナ44v448g0 ﾆニ0e0000v0 ﾇヌ0v1a4ag0 ﾈネ4v24el40 ﾉノ22222480 ﾊハ042hhhh0 ﾋヒggvgggf0 ﾌフ0v1112c0 ﾍヘ08k21100
ﾎホ4v44ll40 ﾏマ0v11a420 ﾐミ0e0e0e10 ﾑム048ghv10 ﾒメ011a4ag0 ﾓモ0v8v8870 ﾔヤ88v9a880 ﾕユ0e2222v0 ﾖヨ0v1v11v0 ﾗラe0v11240
ﾘリiiii2480 ﾙル04kkllm0 ﾚレ0gghiko0 ﾛロ0vhhhhv0 ﾜワ0vhh1240 ﾝン0o0112s0 ﾞ゛4i800000 ﾟ゜sks00000
`;
