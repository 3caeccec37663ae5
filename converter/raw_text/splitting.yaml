# Where raw text is split into sentences.

# A run of these ends a sentence, unless it is inside brackets or quotes.
stops: 。．！？!?｡‼⁉⁇⁈
# Emoji and the like after a stop stay with their sentence.
trailing: "[♪♫♡♥\u2600-\u2604\u2607-\u27BF\uFE0E\uFE0F\u200D\U0001F000-\U0001FAFF]"
# These are not stops between two letters or digits, as in ３．５ and in an address.
inside_words: ．!?
# This is not a stop after an item's number that starts the sentence, or after an abbreviation.
period: ．
item_number: (?:[0-9]{1,2}|[A-Za-z]|[IVXivx]{1,4}|[一二三四五六七八九十]{1,2})
abbreviation: (?<![A-Za-z0-9])(?:Mr|Mrs|Ms|Dr|Prof|St|Mt|Jr|No|Vol|vol|vs|cf|Fig|pp)
# An initial is one only before a name, as in Ｊ．スミス.
initial: (?<![A-Za-z0-9ァ-ヿ一-鿿])[A-Z]\.[ァ-ヺ]
brackets: {「: 」, 『: 』, （: ）, (: ), 【: 】, 〈: 〉, 《: 》, ［: ］, '[': ']', “: ”, 〝: 〟, ｢: ｣, '"': '"'}
# The sentence goes on after any stop if one of these follows, since none can start a sentence.
goes_on_always: (?:を|の(?=[一-鿿ァ-ヺ「]))
# After any stop but the first of the list, so it does with these: すごい！と思った, 優勝！でした.
goes_on: (?:と(?![こてもりきに]|ころ)|って|っと|[、，]|[がはにもでな](?=[一-鿿ァ-ヺ「])|(?:でした|だった)(?!ら)|(?:です|だ)(?=[。！!]|$))
# It also goes on after a closing bracket if one of these follows: 「行く。」が答えだ.
goes_on_after_bracket: (?:[がをはのにもでやへ]|とも|とき|とて|など|から|より|です|だ)
