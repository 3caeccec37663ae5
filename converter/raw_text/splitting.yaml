# Where raw text is split into sentences.

# A run of these ends a sentence, unless it is inside brackets or quotes. The first always does.
stops: 。．！？!?｡
# These are not stops between two letters or digits, as in ３．５ and in an address.
inside_words: ．!?
brackets: {「: 」, 『: 』, （: ）, (: ), 【: 】, 〈: 〉, 《: 》, ［: ］, '[': ']', “: ”, 〝: 〟, ｢: ｣, '"': '"'}
# The sentence goes on if one of these follows, as in すごい！と思った and 「行く。」と言った.
goes_on: (?:と(?![こてもりきに]|ころ)|って|っと|[、，])
# It also goes on after a closing bracket if one of these follows: 「行く。」が答えだ.
goes_on_after_bracket: (?:[がをはのにもでやへ]|とも|とき|とて|など|から|より|です|だ)
