# Kept by hand: what the source puts together from several texts, or takes from a table.
decimal mark: ","

# The genitive
pinion (of): zębnika
wheel (of): koła
worm (of): ślimaka
ring (of): wieńca
rack (of): zębatki
sun (of): koła słonecznego
planet (of): satelity
carrier (of): jarzma
screw (of): śruby
nut (of): nakrętki
driving (of): koła czynnego
driven (of): koła biernego
driving wheel (of): koła czynnego
driven wheel (of): koła biernego
pulley (of): koła pasowego
sprocket (of): koła łańcuchowego
bore (of): otworu
plate (of): tarczy
outside (of): powierzchni zewnętrznej
crown; this gear has no bore (of): krawędzi wierzchołków; koło nie ma otworu
outside cylinder; this wheel has no bore (of): walca zewnętrznego; koło nie ma otworu
shaft's journals, or where there are none, that of the tip cylinder (of): czopów wału, a gdy ich nie ma, walca wierzchołków
ribs (of): występów
grooves (of): rowków
belts (of): pasów
wire (of): wałeczka
ball (of): kulki
centre distance (of): odległości osi
shaft angle (of): kąta osi
end (of): czopa końcowego
free end (of): czopa końcowego
bearing (of): łożyska
bearing 1 (of): łożyska 1
bearing 2 (of): łożyska 2

# The labels of the panel, and a setting, where a word means something else
span (key): rozstaw łożysk
driven (key): maszyna robocza lub koło bierne
uniform (taper): stała wysokość
grooves (key): liczba rowków
belts (key): liczba pasów
static (key): statyczne

# Titles of stages
"{} pair": przekładnia {1}
spur pair: przekładnia walcowa o zębach prostych
helical pair: przekładnia walcowa o zębach skośnych
double helical pair: przekładnia walcowa daszkowa
internal {} pair: przekładnia o zazębieniu wewnętrznym, {1}
"{} worm pair": przekładnia ślimakowa {1}
"{} rack and pinion": przekładnia zębatkowa {1}
planetary stage: przekładnia obiegowa
V-belt drive: przekładnia z pasem klinowym
flat belt drive: przekładnia z pasem płaskim
crossed flat belt drive: przekładnia z pasem płaskim skrzyżowanym
roller chain drive: przekładnia z łańcuchem rolkowym
friction wheel drive: przekładnia cierna
grooved friction wheel drive: przekładnia cierna rowkowa
screw jack: podnośnik śrubowy
v belt: z pasem klinowym
internal: o zazębieniu wewnętrznym
bevel: stożkowa

# Titles of parts
"{} pinion": zębnik {1}
"{} wheel": koło {1}
"{} sun": koło słoneczne {1}
"{} planet": satelita {1}
double helical pinion: zębnik daszkowy
double helical wheel: koło daszkowe
crossed helical pinion: zębnik śrubowy
crossed helical wheel: koło śrubowe
"{} bevel pinion": zębnik stożkowy {1}
"{} bevel wheel": koło stożkowe {1}
"{} worm wheel": koło ślimakowe {1}
"{} pulley": koło pasowe {1}
"{} sprocket": koło łańcuchowe {1}
input shaft: wał wejściowy
output shaft: wał wyjściowy
"{} with pinion": "{1} z zębnikiem"
"{} with worm": "{1} ze ślimakiem"
"{} with wheel": "{1} z kołem"
deep groove: kulkowe zwykłe
angular contact: kulkowe skośne
tapered roller: stożkowe
"{} bearing": łożysko {1}
circlip: pierścień osadczy
lip seal: uszczelniacz wargowy
spring steel: stal sprężynowa

# Materials and their treatment
case hardened: nawęglać i hartować
through hardened: ulepszać cieplnie
induction hardened: hartować indukcyjnie
flame hardened: hartować płomieniowo
quenched and tempered: ulepszać cieplnie
as cast: odlew bez obróbki cieplnej
"{} on flanks and roots": "{1} boki zębów i dna wrębów"

# Others
"{}'s {}": "{2} {1:of}"
Centre the web and the groove on the face width.: Tarcza i rowek w środku szerokości wieńca.
Deburr all edges.: Stępić ostre krawędzie.
Do not chamfer the tooth tips.: Nie fazować wierzchołków zębów.
"From z_1 n_sun + z_3 n_ring = (z_1 + z_3) n_carrier. The input turns in the positive sense.":
  Z równania z_1 n_sun + z_3 n_ring = (z_1 + z_3) n_carrier. Wejście obraca się w kierunku dodatnim.
So that {}: Tak aby {1:=}
Keys: Wpusty
shifts: przesunięcia zarysu
"{} ({})": "{1} ({2})"
"FAILED: {} checks fail": "NIE SPEŁNIA: liczba niespełnionych warunków wynosi {1}"
intermediate shaft: wał pośredni
Pitch diameter, upper / lower: Średnica podziałowa, górna / dolna
"{} × flat belt": "{1} × pas płaski"
2 teeth: 2 zęby
3 teeth: 3 zęby
4 teeth: 4 zęby
expected a single number in {}: oczekiwano jednej liczby w {1}
"is missing; {}, so give the maker's {} in {}": "brak wartości; {1}, więc podaj daną producenta: {2}, w {3}"
"From {} = {}.": "Z równania {1:=} = {2:=}."
"{} in X": "{1} w układzie X"
"{} in O": "{1} w układzie O"
full crowning: pełna beczułkowatość
correction and crowning: korekta i beczułkowatość
end relief: modyfikacja końców zęba
Notches (DIN 743): Karby (DIN 743)
fatigue (omitted): zmęczenie
gleason: Gleason
oerlikon: Oerlikon
klingelnberg: Klingelnberg
if: gdy
else: inaczej
"output\nrpm": "wyjście\nobr/min"
"eff.\n%": "spr.\n%"
margin: zapas

# The words that keys take
constant_clearance: stały luz wierzchołkowy
light_shocks: lekkie uderzenia
moderate_shocks: umiarkowane uderzenia
heavy_shocks: silne uderzenia
full_crowning: pełna beczułkowatość
correction_and_crowning: korekta i beczułkowatość
end_relief: modyfikacja końców zęba
full_load: pod pełnym obciążeniem
light_load: pod małym obciążeniem
