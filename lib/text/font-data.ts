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
§egsi971e ¨a0000000 ©vhlnlhv0 ª79b50f00 «05aka500 ¬000f1000 ®vhlhjlv0 ¯e0000000 °ciic0000 ±044v44v0
²6924f000 ³e161e000 ´24000000 µμ00hhhjtg ¶fttd5550 ·∙⋅000cc000 ¸00000024 ¹4c44e000 º69960f00 »0ka5ak00
¼gggl5711 ½gggm1247 ¾sc4o5571 ¿40448he0 À84ehhvhh Á24ehhvhh Â4aehhvhh Ãdi0ehvhh Äa0ehvhh0 Å4a4ehvhh
Æfkkvkkn0 Çehgghe4c È8vgguggv É2vgguggv Ê4vgguggv Ëa0vguggv Ì84e4444e Í24e4444e Î4ae4444e Ïa0e4444e
Ðsihthis0 Ñdi0hpljh Ò84ehhhhe Ó24ehhhhe Ô4aehhhhe Õdi0ehhhe Öhehhhhe0 ×00ha4ah0 Ø1ejlpeg0 Ù84hhhhhe
Ú24hhhhhe Û4a0hhhe0 Üa0hhhhe0 Ý24hha444 Þguhuggg0 ßehhmhhmg à84e1fhf0 á24e1fhf0 â4ae1fhf0 ãdi0e1fhf
äa0e1fhf0 å4a4e1fhf æ00q5fkb0 ç00eghe4c è84ehvge0 é24ehvge0 ê4aehvge0 ëa0ehvge0 ì840c44e0 í480c44e0
î4a0c44e0 ïa0c444e0 ðo6ehhhe0 ñdi0mphh0 ò840ehhe0 ó240ehhe0 ô4a0ehhe0 õdi0ehhe0 öa0ehhhe0 ÷040v0400
ø01ejlpeg ù840hhjd0 ú240hhjd0 û4a0hhjd0 üa0hhhjd0 ý24hjd1he þ0guhhugg ÿa0hjd1he Āe0ehhvhh āe0e1fhf0
Ăhe0ehvhh ăhe0e1fhf Ąehhvhh23 ą00e1fhf2 Ć24ehgghe ć24ehghe0 Ĉ4aehgghe ĉ4aehghe0 Ċ40ehgghe ċ40ehghe0
Ča4ehgghe ča4ehghe0 Ďa4uhhhhu ď55ckkkc0 Đe99t99e0 đ272eiie0 Ēe0vguggv ēe0ehvge0 Ĕhe0vgugv ĕhe0ehvge
Ė40vguggv ė40ehvge0 Ęvguggv23 ę00ehvge3 Ěa4vguggv ěa4ehvge0 Ĝ4aehgjhe ĝ4afhhf1e Ğhe0fgjhf ğhe0fhf1e
Ġ40egnhhf ġ40fhhf1e Ģegnhhf04 ģ240fhf1e Ĥ4ahhvhhh ĥ4aggmphh Ħavaeaaa0 ħ8u8e9990 Ĩdi0e444e ĩdi0c44e0
Īe0e4444e īe0c444e0 Ĭhe0e444e ĭhe0c44e0 Įe4444e23 į40c44e23 İ40e4444e ı00c444e0 Ĳhhhhhli0 ĳ90p99916
Ĵ257222ic ĵ25062iic Ķhiksih48 ķggisih48 ĸ00hisih0 Ĺ2kgggggv ĺ24c4444e Ļgggggv04 ļc4444e04 Ľiikgggv0
ľp99888s0 Ŀggkgggv0 ŀc45444e0 Ł88aco8f0 łc464c4e0 Ń24hpljhh ń240mphh0 Ņhpljhh04 ņ00mphh04 Ňa4hpljhh
ňa40mphh0 ŉgg699990 Ŋhhpljh16 ŋ00mphh16 Ōe0ehhhhe ōe0ehhhe0 Ŏhe0ehhhe ŏhe0ehhe0 Ő9i0ehhhe ő9i0ehhe0
Œfkkmkkf0 œ00elmkf0 Ŕ24uhukih ŕ240mpgg0 Ŗuhhuih48 ŗ00mpgg48 Řa4uhukih řa40mpgg0 Ś24fge1he ś24ege1u0
Ŝ4afge1he ŝ4aege1u0 Şfge11u4c ş00fge1u4 Ša4ege1he ša4ege1u0 Ţv444442c ţ88s89624 Ťa4v44444 ť99s88960
Ŧv44e4440 ŧ88s8s960 Ũdi0hhhhe ũdi0hhjd0 Ūe0hhhhhe ūe0hhhjd0 Ŭhe0hhhhe ŭhe0hhjd0 Ů4a4hhhhe ů4a4hhjd0
Ű9i0hhhhe ű9i0hhjd0 Ųhhhhhe46 ų00hhjd23 Ŵ4ahhllla ŵ4a0hlla0 Ŷ4a0ha440 ŷ4a0hhf1e Ÿa0hha444 Ź24v248gv
ź24v248v0 Ż40v248gv ż40v248v0 Ža4v248gv ža4v248v0 ſ698o8880 Əeh1vhhe0 ƒ254e44k8 Șfge11u04 ș0fge1u04
Țv4444404 ț8s889604 ə00e1vhe0 ˋg8000000 ˙40000000 ˜5a000000 ˣ0k8k0000 Άm99f9990 Έnk474470 Ήll575550
Ίni222270 Όmp999960 Ύll522220 Ώmp999690 ΐ24h44442 Γvgggggg0 Δ4aaahhv0 Θehhvhhe0 Λ44aahhh0 Ξv00e00v0
Πvhhhhhh0 Σ∑vg848gv0 Φ4ellle40 Ψlllle440 ΩΩ0ehhhar0 ά24diiid0 έ24ehche0 ή240mphh1 ί240c4430 ΰ24h0hhhe
α00diiid0 βciuhhugg γ00hha444 δehcihhe0 ε00ehche0 ζv48gge16 η00mphh11 θciiuiic0 ι00c44430 κ009acap0
λehdjhhh0 ν00iikog0 ξv8egge16 π00vaaaj0 ρ00ehhugg ς00ehge16 σ00fihhe0 τ00v44420 υ00ihhhe0 φ00alle44
χ00ha4aah ψ00llle44 ω00hllla0 ϊa0c44430 ϋa0ihhhe0 ύ24ihhhe0 ώ240hlla0 ϕ44elle44 Ѐ84vguggv Ђs8e99916
Ѓ24vggggg Єehgsghe0 Љskkmllm0 Њkkkullm0 Ћs88e9990 Ќ24hisihh Ѝ84hjlphh Ўa4hhf1he Џhhhhhhv4 Бugguhhu0
Гvgggggg0 Д355999vh Жlllelll0 Зeh161he0 Иhhjlphh0 Йa4hjlphh Л799999h0 Пvhhhhhh0 Уhhha48g0 Ф4ellle40
Цiiiiiv11 Чhhhf1110 Шllllllv0 Щlllllv11 Ъo88e99e0 Ыhhhtllt0 Ь888e99e0 Эeh171he0 Юilltlli0 Яfhhf59h0
бfgehhhe0 в00uhuhu0 г00f88880 д006aaavh ж00llell0 з00eh6he0 и00hjlph0 йe0hjlph0 к00hisih0 л007999h0
м00hrlhh0 н00hhvhh0 п00vhhhh0 т00v44440 ф44elle44 ц00iiiv11 ч00hhf110 ш00llllv0 щ00lllv11 ъ00o8e9e0
ы00hhtlt0 ь0088e9e0 э00eh7he0 ю00iltli0 я00fhfhh0 ѐ84ehvge0 ђ8u8e9916 ѓ240f8880 є0069c960 љ00skmlm0
њ00kkulm0 ћ8u8e9990 ќ24hisih0 ѝ84hjlph0 ўhe0hhf1e џ00hhhhv4 Ґ1vgggggg ґ01f88880 ẞuhimhhm0 ‘24600000
“9ir00000 ”r9i00000 †44v44440 ‡44v4v440 •006ff600 …000000l0 ‰op248q5a ‾v0000000 ⁰69996000 ⁴26af2000
⁵f8e1e000 ⁶78e96000 ⁷f1244000 ⁸69696000 ⁹69716000 ⁺4e400000 ⁻0e000000 ₀00006996 ₁00004c4e ₂0006924f
₃000e161e ₄00026af2 ₅000f8e1e ₆00078e96 ₇0000f124 ₈00069696 ₉00069716 ₧sksinij0 ₩hhvlvaa0 ₪0sill9n0
₫27eiie0u €78u8u870 ₴e1v4vge0 ₹v2v2s860 ₺8acqc9e0 ₽e99u8u80 ₿au9e99ua ℃oo788870 ℉oo747440 №jrsnkkk0
™v440rlh0 ⅓gggn1317 ⅔o8gr1317 ←048v8400 ↑4el44440 →042v2400 ↓4444le40 ↔00ava000 ↕4el4le40 ↖0uoki100
↗0f359g00 ↘0g953f00 ↙01ikou00 ↵↲⏎1159v840 ⇐24fgf420 ⇒84u1u480 √07444k80 ∞00alla00 ∩0ehhhhh0 ∫254444k8
∼009li000 ≈008lal20 ≠12v4v8g0 ≡00v0v0v0 ≤3cgc30v0 ≥o616o0v0 ⌂04ahhhv0 ⌛⏳vha4avv0 ⌠02544444 ⌡444444k8
⎛⎧34888888 ⎝⎩88888843 ⎞⎫o4222222 ⎠⎭2222224o ⎰3444444o ⎱o4444443 ⎲vg884422 ⎳224488gv ⏫4ev04ev0 ⏬ve40ve40
⏰🕐🕒⏱⌚0elnhe00 ⏸0rrrrr00 ⏻04llhe00 ─━═000v0000 │┃║44444444 ┌╭╔00074444 ┐╮╗000s4444 └╰╚44470000 ┘╯╝444s0000 ├44474444
┤444s4444 ┬000v4444 ┴444v0000 ┼444v4444 ▀vvvv0000 ▁0000000v ▂000000vv ▃00000vvv ▄0000vvvv ▅000vvvvv
▆00vvvvvv ▇0vvvvvvv █vvvvvvvv ▊▉uuuuuuuu ▌▋ssssssss ▍oooooooo ▏▎gggggggg ▐77777777 ░h4h4h4h4 ▒lalalala
▓erererer ▔v0000000 ▕11111111 ■0vvvvv00 □0vhhhv00 ▲044eev00 ▶►8cefec80 ▼0vee4400 ◀◄26eue620 ◆04eve400
○0ehhhe00 ●0evvve00 ◸vikog000 ◿001359v0 ☀🌞🔆4heeeh40 ☁00cihv00 ☂☔4ev44kc0 ★⭐44veerh0 ☹🙁😞0aa0eh00 ☺🙂😀😊😃0aa0he00
♡0alha400 ♥❤0avve400 ♪🎵46544ss0 ♬♫f9f99rr0 ⚙0leael00 ⚠4earvrv0 ⚡36cv6co0 ⛔🚫0evhve00 ✉📧0vrlhv00 ✓✔✅☑013ms800
✗✘✕✖❌0re4er00 ❄a4lel4a0 Ⱡ88s8s8f0 万00v8f9h0 円00vlvhh0 千01u4v440 🌙☾6coooc60 🌡4aaaevve 🌧🌦cuv0a0ak 🌱🌿03qs44v0
🏠🏡4evhllv0 👤🧍ee4v4aa0 💡ehhhaee4 💧💦44eevvve 💨🌬21u0s0u1 📶01155ll0 🔊🔈🔉13fff310 🔋evvvvvvv 🔌aavve444 🔑🗝eae46460
🔒🔐ehhvrrv0 🔓eggvrrv0 🔔4eeev040 🔥24cdvrhe 🔧aae44444 🚗0ehvlva0 🚪vhhjhhv0 🚰🚿e4uv3022 🛜eh4a0400 🪫erhhhhvv
｡。0000sks0 ｢「74440000 ｣」000444s0 ､、0000g840 ･・000cc000 ｦヲ0v1v1240 ｧァ00v16480 ｨィ0024ck40 ｩゥ004vh160 ｪェ000v44v0
ｫォ002v6ai0 ｬャ008v9a80 ｭュ000e22v0 ｮョ00u2u2u0 ｯッ000ll160 ｰー000v0000 ｱアv1564480 ｲイ124ck440 ｳウ4vhh1240 ｴエ0v4444v0
ｵオ2v26ai20 ｶカ8v9999i0 ｷキ4v4v4440 ｸク0f9h12c0 ｹケ8fi22240 ｺコ0v1111v0 ｻサavaa2480 ｼシ0o1p12s0 ｽス0v124ah0 ｾセ8v9a8870
ｿソ0hh912c0 ﾀタ0f9l32c0 ﾁチ2s4v4480 ﾂツ0lll1240 ﾃテe0v44480 ﾄト888ca880 ﾅナ44v448g0 ﾆニ0e0000v0 ﾇヌ0v1a4ag0 ﾈネ4v24el40
ﾉノ22222480 ﾊハ042hhhh0 ﾋヒggvgggf0 ﾌフ0v1112c0 ﾍヘ08k21100 ﾎホ4v44ll40 ﾏマ0v11a420 ﾐミ0e0e0e10 ﾑム048ghv10 ﾒメ011a4ag0
ﾓモ0v8v8870 ﾔヤ88v9a880 ﾕユ0e2222v0 ﾖヨ0v1v11v0 ﾗラe0v11240 ﾘリiiii2480 ﾙル04kkllm0 ﾚレ0gghiko0 ﾛロ0vhhhhv0 ﾜワ0vhh1240
ﾝン0o0112s0 ﾞ゛4i800000 ﾟ゜sks00000
`;
