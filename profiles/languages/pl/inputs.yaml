"FAILED: an input does not suit the others. The shapes and results are not those of this input.":
  "NIE SPEŁNIA: jedna z danych nie pasuje do pozostałych. Kształty i wyniki nie odpowiadają tym danym."
"bores and hubs":
  "otwory i piasty"
"language":
  "język"
"goal":
  "kryterium"
"helix or spiral angle":
  "kąt pochylenia linii zęba"
"belt, chain or thread":
  "pas, łańcuch lub gwint"
"diameters of the wheels":
  "średnice kół"
"face widths":
  "szerokości wieńców"
"other sizes":
  "inne wymiary"
"cylindrical":
  "walcowa"
"apex":
  "zbieżne do wierzchołka"
"uniform":
  "równomierny"
"In outer modules":
  "W modułach zewnętrznych"
"In mean normal modules; the default shrinks to fit the tool and the clearance":
  "W średnich modułach normalnych; wartość domyślna maleje, aby pasować do narzędzia i luzu"
"A name or a block; 16MnCr5 if left out":
  "Nazwa lub blok; domyślnie 16MnCr5"
"Roughness of the teeth":
  "Chropowatość zębów"
"Lengthwise relief of each flank at toe and heel; in the solid":
  "Wzdłużne zebranie każdego boku na obu końcach; ujęte w bryle"
"Tilts the root line, as a duplex taper does; it runs to the apex if left out":
  "Pochyla linię stóp, jak przy zbieżności duplex; domyślnie biegnie do wierzchołka stożka"
"From the apex to the back face; chosen if left out":
  "Od wierzchołka stożka do czoła oporowego; domyślnie dobierana"
"f_pt, instead of the table's":
  "f_pt, zamiast wartości z tablicy"
"F_r, instead of the table's":
  "F_r, zamiast wartości z tablicy"
"f_AM, the mounting tolerance, instead of the table's":
  "f_AM, tolerancja montażowa, zamiast wartości z tablicy"
"Of the mean chord, instead of the table's":
  "Średniej cięciwy, zamiast wartości z tablicy"
"Of the spiral; the pinion is left-handed if left out":
  "Kierunek pochylenia; domyślnie zębnik jest lewy"
"x_he, in outer modules; the mate has the opposite one. From a table if left out":
  "x_he, w modułach zewnętrznych; drugie koło ma przeciwne. Domyślnie z tablicy"
"x_sm, in mean normal modules; the mate has the opposite one. From a table if left out":
  "x_sm, w średnich modułach normalnych; drugie koło ma przeciwny. Domyślnie z tablicy"
"both":
  "oba"
"one":
  "jedno"
"neither":
  "żadne"
"sample":
  "wyrywkowa"
"concave":
  "wklęsły"
"convex":
  "wypukły"
"S_Fmin; 1.3 if left out, or 1.5 below a spiral angle of 5 deg":
  "S_Fmin; domyślnie 1,3, a przy kącie pochylenia poniżej 5° 1,5"
"Edition of ISO 10300":
  "Wydanie ISO 10300"
"Least safety factors":
  "Wymagane współczynniki bezpieczeństwa"
"b_e, of the contact pattern; 0.85 b if left out":
  "b_e, śladu współpracy; domyślnie 0,85 b"
"How many of the gears sit between their bearings":
  "Ile kół jest osadzonych między łożyskami"
"How the contact pattern is checked":
  "Sposób kontroli śladu współpracy"
"The methods whose root safety must hold":
  "Metody, według których musi być zachowane bezpieczeństwo stopy"
"The pinion's loaded flank, for method B2":
  "Obciążony bok zębnika, dla metody B2"
"Rate the wheel's root in B1 as cut without generation":
  "Licz stopę koła w B1 jak naciętą bez odtaczania"
"Factors by symbol, which replace the calculated ones":
  "Współczynniki według symboli, zastępujące obliczone"
"m_et, the outer transverse module, instead of m_mn":
  "m_et, zewnętrzny moduł czołowy, zamiast m_mn"
"Between the axes":
  "Między osiami"
"At mid-face. 0 gives straight teeth, or Zerol teeth with a cutter_radius":
  "W połowie szerokości. 0 daje zęby proste, a z cutter_radius zęby Zerol"
"Of the circular tooth line; from a table if left out":
  "Łukowej linii zęba; domyślnie z tablicy"
"The teeth are straight, and slanted by the spiral angle":
  "Zęby są proste i pochylone o kąt pochylenia"
"gleason, oerlikon or klingelnberg: the defaults for taper, depths, shifts and face width":
  "gleason, oerlikon lub klingelnberg: domyślna zbieżność, wysokości, przesunięcia i szerokość wieńca"
"How the depth changes along the face":
  "Jak wysokość zęba zmienia się wzdłuż wieńca"
"If left out, 0.3 R_e and at most 10 mean normal modules":
  "Domyślnie 0,3 R_e i najwyżej 10 średnich modułów normalnych"
"The rack of both gears":
  "Zarys odniesienia obu kół"
"Normal, at the mean section; from the fit if left out":
  "Normalny, w przekroju średnim; domyślnie z pasowania"
"Grade and fit":
  "Klasa i pasowanie"
"As a distance at R_m, instead of the table's":
  "Jako odległość na R_m, zamiast wartości z tablicy"
"The smaller gear":
  "Mniejsze koło"
"The larger gear":
  "Większe koło"
"Options of the load rating":
  "Opcje obliczeń nośności"
"must be the opposite of the pinion's; write {} or remove it":
  "musi być przeciwny niż w zębniku; wpisz {1:=} albo usuń klucz"
"skew teeth are straight; remove it, or remove `skew`":
  "zęby skośne mają prostą linię; usuń ten klucz albo `skew`"
"needs a spiral_angle above 0":
  "wymaga spiral_angle powyżej 0"
"Of the pinion; half the shaft angle if left out. The wheel's makes up the rest":
  "Zębnika; domyślnie połowa kąta osi. Resztę uzupełnia kąt koła"
"Between the flanks, for the efficiency and the forces":
  "Między bokami zębów, do sprawności i sił"
"The gear with fewer teeth":
  "Koło o mniejszej liczbie zębów"
"It has the pinion's hand, unless the helix_angle is above the shaft_angle":
  "Ma kierunek pochylenia zębnika, o ile helix_angle nie przekracza shaft_angle"
"A rack from the table, such as ISO 53 D":
  "Zarys z tablicy, na przykład ISO 53 D"
"In modules":
  "W modułach"
"In modules; the default shrinks where the tool has no room for it":
  "W modułach; wartość domyślna maleje, gdy nie mieści się na narzędziu"
"pr, how far the tool's tip stands out from its flank":
  "pr, o ile wierzchołek narzędzia wystaje poza jego bok"
"Pressure angle of the protuberance's flank":
  "Kąt zarysu boku protuberancji"
"q, ground off each flank after cutting":
  "q, zeszlifowywany z każdego boku po nacięciu"
"would leave a grinding notch, which is not rated; keep it within amount":
  "zostawiłby karb szlifierski, którego się nie sprawdza; nie przekraczaj wartości amount"
"Thickness of a web in the middle of the face":
  "Grubość tarczy w środku szerokości wieńca"
"Inside diameter of the rim":
  "Średnica wewnętrzna wieńca"
"expected [upper, lower] in mm with decimal points, or a DIN 3967 code such as cd25":
  "oczekiwano [górna, dolna] w mm, z kropkami dziesiętnymi, albo oznaczenia wg DIN 3967, na przykład cd25"
"the upper allowance comes first; write [{}, {}]":
  "najpierw podaje się odchyłkę górną; wpisz [{1:=}, {2:=}]"
"10 modules if left out. Of a double helical gear: both helices, without the gap":
  "Domyślnie 10 modułów. W kole daszkowym: obie połowy, bez rowka"
"The rack of the finished gear, or its name":
  "Zarys odniesienia gotowego koła albo jego nazwa"
"ISO 1328-1 class":
  "Klasa wg ISO 1328-1"
"[upper, lower] in mm, or a DIN 3967 code; cd25 if left out, finer for small teeth":
  "[górna, dolna] w mm albo oznaczenie wg DIN 3967; domyślnie cd25, dla małych zębów mniej"
"Of the measuring balls or pins; chosen if left out":
  "Kulek lub wałeczków pomiarowych; domyślnie dobierana"
"x; 0, or what the centre distance needs":
  "x; 0 albo tyle, ile wymaga odległość osi"
"If left out, shortened to keep the clearance":
  "Domyślnie zmniejszana tak, aby zachować luz wierzchołkowy"
"C_a, straight from the outer point of single contact to the tip":
  "C_a, liniowo od zewnętrznego punktu jednoparowego przyporu do wierzchołka"
"k of the span measurement; chosen to touch mid-flank if left out":
  "k do pomiaru przez zęby; domyślnie dobierane do styku w środku boku"
"For a gear that is ground after hobbing":
  "Dla koła szlifowanego po frezowaniu"
"C_Hbeta, a taper off both flanks: at the far face, or if negative, at the datum face":
  "C_Hbeta, skos zebrany z obu boków: przy czole przeciwległym, a ujemny przy bazowym"
"A web between rim and hub; needs `hub`":
  "Tarcza między wieńcem a piastą; wymaga `hub`"
"Of the helix; the pinion is right-handed if left out":
  "Kierunek pochylenia; domyślnie zębnik jest prawy"
"correction":
  "korekta"
"l, between the bearings":
  "l, między łożyskami"
"d_sh, the diameter that bends":
  "d_sh, średnica zginana"
"s, from mid-span; of an overhung pinion, from its bearing":
  "s, od środka rozstawu; dla zębnika wysięgowego od jego łożyska"
"Layout of ISO 6336-1; see the page on cylindrical gears":
  "Układ wg ISO 6336-1; zob. stronę o kołach walcowych"
"The pinion's body stiffens the shaft; true if it has no bore and d_1/d_sh >= 1.15":
  "Zębnik usztywnia wał; true, gdy nie ma otworu i d_1/d_sh >= 1,15"
"Edition of ISO 6336":
  "Wydanie ISO 6336"
"For K_Hbeta; if left out, the pinion sits midway between its bearings":
  "Do K_Hbeta; domyślnie zębnik leży w połowie między łożyskami"
"For K_Hbeta by method C; give its amount with `crowning` or `helix_correction`":
  "Do K_Hbeta metodą C; wielkość podaj kluczem `crowning` lub `helix_correction`"
"The contact pattern is verified to be favourable":
  "Potwierdzono, że ślad współpracy jest korzystny"
"In K, of the pinion's far face over its datum face; for K_Hbeta with `shafts`":
  "W K, czoła przeciwległego zębnika względem bazowego; do K_Hbeta z `shafts`"
"The tip relief matches the deflection under load":
  "Modyfikacja głowy odpowiada ugięciu pod obciążeniem"
"Normal diametral pitch, instead of the module":
  "Diametral pitch normalny, zamiast modułu"
"js5 to js11; if left out, js6 up to accuracy 6, js7 up to 9, then js8":
  "Od js5 do js11; domyślnie js6 do klasy 6, js7 do 9, dalej js8"
"Mean normal backlash, instead of the thickness allowances":
  "Średni luz normalny, zamiast odchyłek grubości"
"Edition of ISO 1328-1":
  "Wydanie ISO 1328-1"
"driver":
  "człon napędzający"
"contradicts thickness_allowance; give only one of them":
  "jest sprzeczny z thickness_allowance; podaj tylko jeden z nich"
"A double helical stage":
  "Stopień o zębach daszkowych"
"Width of the groove between the two helices":
  "Szerokość rowka między połówkami uzębienia"
"needs a helix_angle above 0":
  "wymaga helix_angle powyżej 0"
"only a double helical stage has one; add `herringbone: true`":
  "ma go tylko stopień daszkowy; dodaj `herringbone: true`"
"this gearcad reads format {}, not {}; correct it or upgrade gearcad":
  "ten gearcad czyta format {1}, a nie {2:=}; popraw go albo zaktualizuj gearcad"
"expected a list of stages, each starting like `- type: cylindrical`":
  "oczekiwano listy stopni, z których każdy zaczyna się jak `- type: cylindrical`"
"a design holds up to {} stages; split the drive into several files":
  "projekt mieści do {1} stopni; podziel napęd na kilka plików"
"size":
  "wielkość"
"mass":
  "masa"
"Version of the file format":
  "Wersja formatu pliku"
"Gear drive":
  "Przekładnia zębata"
"Title of the report and the drawings":
  "Tytuł raportu i rysunków"
"Of the drawings, the report and the panel":
  "Rysunków, raportu i panelu"
"With no duty, only the geometry is checked":
  "Bez obciążenia sprawdzana jest tylko geometria"
"The oil":
  "Olej"
"What a search for the drive's sizes ranks by":
  "Według czego szeregowane są wyniki doboru"
"A list, from input to output":
  "Lista, od wejścia do wyjścia"
"Asks for shafts, bearings and keys; `true` has them proposed":
  "Żąda wałów, łożysk i wpustów; `true` zleca ich dobór"
"a {} turns nothing; make it the last stage":
  "stopień typu {1:=} niczego nie obraca; umieść go na końcu"
"spectrum":
  "widmo obciążeń"
"the output of a {} stage takes `{}`; give that":
  "wyjście stopnia typu {1:=} przyjmuje `{2:=}`; podaj ten klucz"
"expected a block of keys, starting like `type: cylindrical`":
  "oczekiwano bloku kluczy, zaczynającego się jak `type: cylindrical`"
"is missing; choose from {}":
  "brak wartości; wybierz spośród {1:=}"
"For the drawing; EN-GJL-250 if left out, or C45 for a sprocket":
  "Na rysunek; domyślnie EN-GJL-250, a dla koła łańcuchowego C45"
"On which the belt or the mate runs; of a V-belt, the datum diameter":
  "Na której pracuje pas lub drugie koło; dla pasa klinowego średnica podziałowa"
"By symbol, such as a maker's P_belt in kW":
  "Według symboli, na przykład P_belt producenta w kW"
"Z, A, B, C, D or E":
  "Z, A, B, C, D lub E"
"How many; as many as the duty needs if left out":
  "Ile; domyślnie tyle, ile wymaga obciążenie"
"As wished; it moves to the nearest standard length. The sum of the diameters if left out":
  "Żądana; zmienia się do najbliższej znormalizowanej długości pasa. Domyślnie suma średnic"
"The belt's datum length, instead of the centre distance":
  "Długość podziałowa pasa, zamiast odległości osi"
"The pulley at the input":
  "Koło pasowe na wejściu"
"The pulley at the output":
  "Koło pasowe na wyjściu"
"Options of the rating":
  "Opcje obliczeń"
"From the table, such as polyamide A3; or give the next four keys":
  "Z tablicy, na przykład polyamide A3; albo podaj cztery następne klucze"
"Of the belt":
  "Pasa"
"Between belt and pulley":
  "Między pasem a kołem"
"For tension and bending together":
  "Dla rozciągania i zginania łącznie"
"Of a belt that is not from the table; the default is that of rubberised fabric":
  "Pasa spoza tablicy; wartość domyślna dotyczy tkaniny gumowanej"
"is missing; take it from the belt's maker, or give a `name` from the table":
  "brak wartości; weź ją od producenta pasa albo podaj `name` z tablicy"
"By symbol":
  "Według symboli"
"A name or a block":
  "Nazwa lub blok"
"Of the belt; the standard one that the duty needs if left out":
  "Pasa; domyślnie znormalizowana, jakiej wymaga obciążenie"
"Twice the sum of the diameters if left out":
  "Domyślnie podwojona suma średnic"
"The belt crosses, and the output turns the other way":
  "Pas się krzyżuje, a wyjście obraca się w przeciwną stronę"
"At rest; if left out, 1.8, or the full tension of a belt from the table":
  "W spoczynku; domyślnie 1,8, a dla pasa z tablicy jego pełne napięcie"
"Of both pulleys; by their diameters if left out":
  "Obu kół; domyślnie według ich średnic"
"polyamide A3":
  "poliamid A3"
"Against breaking":
  "Na zerwanie"
"The maker's limit of v/L, per second; not checked if left out":
  "Granica v/L producenta, na sekundę; domyślnie niesprawdzana"
"By symbol, such as a maker's F_B in N or p_perm in MPa":
  "Według symboli, na przykład F_B producenta w N lub p_perm w MPa"
"To ISO 606, with its strands, such as 12B-2":
  "Wg ISO 606, z liczbą rzędów, na przykład 12B-2"
"As wished; it moves to an even number of links. 40 pitches if left out":
  "Żądana; zmienia się do parzystej liczby ogniw. Domyślnie 40 podziałek"
"Instead of the centre distance":
  "Zamiast odległości osi"
"The sprocket at the input":
  "Koło łańcuchowe na wejściu"
"The sprocket at the output":
  "Koło łańcuchowe na wyjściu"
"Between the wheels; gearcad has no table of it":
  "Między kołami; gearcad nie ma jego tablicy"
"k_0, the limit of Stribeck's pressure F_n/(2 rho b); gearcad has no table of it":
  "k_0, granica nacisku Stribecka F_n/(2 rho b); gearcad nie ma jej tablicy"
"Of plain wheels; 0.3 of the centre distance if left out":
  "Kół gładkich; domyślnie 0,3 odległości osi"
"In the driving wheel; 0 for plain":
  "W kole czynnym; 0 dla gładkiego"
"Between a groove's flanks":
  "Między bokami rowka"
"Over which the flanks touch; 0.04 of the smaller diameter if left out":
  "Na której stykają się boki; domyślnie 0,04 mniejszej średnicy"
"1.4 to 2 is usual":
  "Typowo od 1,4 do 2"
"The wheel at the input":
  "Koło na wejściu"
"The wheel at the output":
  "Koło na wyjściu"
"follows from the grooves; remove it":
  "wynika z rowków; usuń ten klucz"
"needs `grooves`; add them":
  "wymaga `grooves`; dodaj je"
"Nominal torque at the input":
  "Moment nominalny na wejściu"
"Nominal power at the input, instead of the torque":
  "Moc nominalna na wejściu, zamiast momentu"
"Nominal torque at the output, instead of the torque; the losses are added":
  "Moment nominalny na wyjściu, zamiast momentu wejściowego; straty są doliczane"
"Instead of output_torque, where the last stage is a rack or a screw":
  "Zamiast output_torque, gdy ostatnim stopniem jest zębatka lub śruba"
"Instead of the torque: a list of cases like {torque: 100, speed: 1450, share: 60}":
  "Zamiast momentu: lista przypadków, jak {torque: 100, speed: 1450, share: 60}"
"At the input; required, unless each case of a spectrum has its own":
  "Na wejściu; wymagana, chyba że każdy przypadek widma ma własną"
"Wanted at the last shaft, for that speed; a miss warns":
  "Żądana na ostatnim wale, przy tej prędkości wejścia; odchyłka daje ostrzeżenie"
"By how much the output speed may miss":
  "O ile może odbiegać prędkość wyjściowa"
"Running time":
  "Czas pracy"
"How the driving machine runs, to look up K_A":
  "Charakter pracy silnika, do odczytu K_A"
"How the driven machine runs, to look up K_A":
  "Charakter pracy maszyny roboczej, do odczytu K_A"
"A rare peak, as at a start or a stall, over the highest nominal load; not rated if left out":
  "Rzadki szczyt, np. przy rozruchu lub utyku, w stosunku do największego obciążenia nominalnego; bez tej wartości nie jest sprawdzany"
"The load changes flanks again and again, which weakens the roots":
  "Obciążenie wielokrotnie przechodzi na drugi bok zęba, co osłabia stopy zębów"
"is missing; add this key":
  "brak wartości; dodaj ten klucz"
"is missing; add it here, or to every case of the spectrum":
  "brak wartości; dodaj ją tutaj albo do każdego przypadku widma"
"is missing; K_A needs both machines":
  "brak wartości; K_A wymaga obu maszyn"
"mineral":
  "mineralny"
"polyalphaolefin":
  "polialfaolefinowy"
"polyglycol":
  "poliglikolowy"
"splash":
  "zanurzeniowe"
"spray":
  "natryskowe"
"Base oil":
  "Olej bazowy"
"Kinematic viscosity at 40 degC":
  "Lepkość kinematyczna w 40 °C"
"Kinematic viscosity at 100 degC; from a table of oils if left out":
  "Lepkość kinematyczna w 100 °C; domyślnie z tablicy olejów"
"Of the oil at the mesh; a worm drive calculates that of its sump":
  "Oleju w zazębieniu; przekładnia ślimakowa oblicza temperaturę w misce"
"For the heat balance of a worm drive":
  "Do bilansu cieplnego przekładni ślimakowej"
"Of sprayed oil; what the losses need if left out":
  "Oleju natryskowego; domyślnie tyle, ile wymagają straty"
"Of sprayed oil, in K: 3 to 5 without a cooler, 10 to 20 with one":
  "Oleju natryskowego, w K: od 3 do 5 bez chłodnicy, od 10 do 20 z chłodnicą"
"flow":
  "przepływ"
"belongs to sprayed oil; add `method: spray`":
  "dotyczy oleju natryskowego; dodaj `method: spray`"
"must be below viscosity_40, which is {}":
  "musi być mniejsza od viscosity_40, która wynosi {1}"
"did you mean '{}'?":
  "czy chodziło o „{1:=}”?"
"choose from {}":
  "wybierz spośród {1:=}"
"key":
  "wpust"
"expected a block of `key: value` pairs, with keys such as {}":
  "oczekiwano bloku par `klucz: wartość`, z kluczami takimi jak {1:=}"
"unknown key; {}":
  "nieznany klucz; {1}"
"this key is given twice; keep one":
  "ten klucz podano dwa razy; zostaw jeden"
"has no value; give one or remove the key":
  "nie ma wartości; podaj ją albo usuń klucz"
"contradicts {}; give only one of {}":
  "jest sprzeczny z {1:=}; podaj tylko jeden z: {2:=}"
"is missing; give one of {}":
  "brak wartości; podaj jeden z: {1:=}"
"inside { } a comma separates keys, so write decimals with a point":
  "wewnątrz { } przecinek oddziela klucze, więc ułamki pisz z kropką"
"put a space after the colon":
  "wstaw spację po dwukropku"
"'{}' is neither true nor false; write one of those":
  "„{1:=}” to ani true, ani false; wpisz jedno z nich"
"expected":
  "oczekiwano"
"{} is not a whole number; round it":
  "{1:=} nie jest liczbą całkowitą; zaokrąglij ją"
"from {} to {}":
  "od {1} do {2}"
"{} is out of range; give a value {}":
  "{1:=} leży poza zakresem; podaj wartość {2}"
"expected one line of text":
  "oczekiwano jednego wiersza tekstu"
"is longer than 200 characters; shorten it":
  "ma ponad 200 znaków; skróć tekst"
"holds a control character; remove it":
  "zawiera znak sterujący; usuń go"
"format":
  "format"
"type":
  "rodzaj"
"'{}' is not a kind of stage; upgrade gearcad, or {}":
  "„{1:=}” nie jest rodzajem stopnia; zaktualizuj gearcad albo {2}"
"{}: this gearcad does not know the key; upgrade gearcad, or clear it":
  "{1:=}: ten gearcad nie zna tego klucza; zaktualizuj gearcad albo wyczyść klucz"
"Of the shaper cutter; chosen if left out":
  "Dłutaka; domyślnie dobierana"
"In modules; the ring's basic_rack.root_radius or 0.2 if left out, where that fits":
  "W modułach; domyślnie basic_rack.root_radius wieńca albo 0,2, o ile się mieści"
"x to ISO 21771: a positive one moves the teeth towards the axis, and thickens them":
  "x wg ISO 21771: dodatnie przesuwa zęby ku osi i je pogrubia"
"If left out, enlarged to keep off its mate's fillets":
  "Domyślnie powiększana tak, aby ominąć krzywe przejściowe koła współpracującego"
"Leaves a rim of 4 modules if left out":
  "Domyślnie zostawia wieniec o grubości 4 modułów"
"The tool that shapes its teeth":
  "Narzędzie, którym dłutuje się zęby"
"The external gear; the ring has its hand":
  "Koło o uzębieniu zewnętrznym; wieniec ma ten sam kierunek pochylenia"
"The internal gear, with positive teeth and diameters":
  "Koło o uzębieniu wewnętrznym, z dodatnią liczbą zębów i średnicami"
"must be more than the pinion's; ten or more above it are usual":
  "musi być większa niż w zębniku; typowo o dziesięć lub więcej"
"nitrided":
  "azotować"
"nitrocarburised":
  "azotonawęglać"
"normalised":
  "normalizować"
"'{}' is not a hardness; write it with its scale: 60 HRC, 310 HV or 200 HB":
  "„{1:=}” nie jest twardością; podaj ją ze skalą: 60 HRC, 310 HV lub 200 HB"
"A name from the table of materials, or any name if `treatment` and both limits follow":
  "Nazwa z tablicy materiałów albo dowolna, jeśli podano `treatment` i obie granice"
"Heat treatment; a named material has a usual one":
  "Obróbka cieplna; materiał z tablicy ma typową"
"ISO 6336-5 class, such as V_alloy":
  "Klasa wg ISO 6336-5, na przykład V_alloy"
"ISO 6336-5 quality grade":
  "Klasa jakości wg ISO 6336-5"
"Least flank hardness with its scale: HV, HB or HRC":
  "Najmniejsza twardość boku zęba, ze skalą: HV, HB lub HRC"
"30 HRC or more raises sigma_Flim of case-hardened MQ steel from 425 to 500 MPa":
  "Co najmniej 30 HRC podnosi sigma_Flim stali nawęglanej MQ z 425 do 500 MPa"
"Least depth of the hardened layer, for the drawing":
  "Najmniejsza głębokość warstwy utwardzonej, na rysunek"
"Endurance limit for contact stress":
  "Granica zmęczenia stykowego"
"Endurance limit for root stress, nominal":
  "Granica zmęczenia stopy zęba, nominalna"
"For notch sensitivity":
  "Do wrażliwości na działanie karbu"
"For the mass and the resonance speed":
  "Do masy i prędkości rezonansowej"
"For its pin; about half its diameter if left out":
  "Na sworzeń; domyślnie około połowy średnicy"
"ISO 286 tolerance class of the bore":
  "Pole tolerancji otworu wg ISO 286"
"Of its plate; that of a pin if left out":
  "Jego tarczy; domyślnie równa średnicy sworznia"
"Refused here; give `factors.K_Hbeta` instead":
  "Tutaj niedozwolony; podaj zamiast niego `factors.K_Hbeta`"
"Factors by symbol: one figure, or one for each mesh, gear or flank":
  "Współczynniki według symboli: jedna liczba albo po jednej na zazębienie, koło lub bok"
"From the sun to a planet; the shifts that are left out follow from it":
  "Od koła słonecznego do satelity; wynikają z niej pominięte przesunięcia"
"How many, evenly spaced":
  "Ile, rozmieszczonych równomiernie"
"The member that is neither input nor output":
  "Człon, który nie jest ani wejściem, ani wyjściem"
"At which a second drive turns that member, in a differential; negative against the input":
  "Z jaką drugi napęd obraca ten człon w przekładni różnicowej; ujemna przeciwnie do wejścia"
"The input; the faster of the other two, or the slower in a plain speed increaser":
  "Wejście; szybszy z dwóch pozostałych członów, a w zwykłym multiplikatorze wolniejszy"
"The planets and the ring have the other hand":
  "Satelity i wieniec mają przeciwny kierunek pochylenia"
"Each of the planets":
  "Każdy z satelitów"
"With positive teeth and diameters":
  "Z dodatnią liczbą zębów i średnicami"
"A plate with a pin for each planet":
  "Tarcza ze sworzniem dla każdego satelity"
"needs the speed of the input; add duty.speed":
  "wymaga prędkości wejścia; dodaj duty.speed"
"the {} is held; choose another driver, or another member for `held`":
  "człon „{1}” jest unieruchomiony; wybierz inny `driver` albo inny człon dla `held`"
"Its length in pitches; enough for the stroke, or for two turns, if left out":
  "Długość w podziałkach; domyślnie wystarczająca na skok albo na dwa obroty"
"From its back to its reference line; that of a square bar, or 4 modules, if left out":
  "Od grzbietu do linii podziałowej; domyślnie jak dla pręta kwadratowego albo 4 moduły"
"The usual one, for the load cycles; the rack's length if left out":
  "Typowy, do liczby cykli; domyślnie długość zębatki"
"The load changes flanks with each stroke; false where a weight hangs. Follows the duty's":
  "Obciążenie zmienia bok zęba przy każdym skoku; false, gdy wisi ciężar. Domyślnie jak w obciążeniu napędu"
"The driving gear; the rack has the other hand":
  "Koło czynne; zębatka ma przeciwny kierunek pochylenia"
"The rack":
  "Zębatka"
"For the drawing; give its strengths too":
  "Na rysunek; podaj też własności wytrzymałościowe"
"For buckling":
  "Do wyboczenia"
"For compression and torsion together":
  "Dla ściskania i skręcania łącznie"
"In tension; 0.65 of it in shear, and 0.8 under the flange":
  "Na rozciąganie; 0,65 tego na ścinanie i 0,8 pod kołnierzem"
"On the flanks; halve it for frequent use":
  "Na zwojach; przy częstym użyciu weź połowę"
"What pressure and guidance need if left out":
  "Domyślnie tyle, ile wymaga nacisk i prowadzenie"
"Against buckling":
  "Na wyboczenie"
"To ISO 2904, such as Tr 48x8":
  "Wg ISO 2904, na przykład Tr 48x8"
"Of the thread":
  "Gwintu"
"The travel":
  "Przesuw"
"That can buckle; 1.3 times the lift if left out":
  "Która może się wyboczyć; domyślnie 1,3 wysokości podnoszenia"
"Buckling length over free length: 2 for a free end, 0.7 for a guided one":
  "Współczynnik długości wyboczeniowej: 2 dla końca swobodnego, 0,7 dla prowadzonego"
"The thread must hold the load":
  "Gwint musi utrzymać ciężar"
"In the thread":
  "W gwincie"
"Where the load rests on the turning screw":
  "Tam, gdzie ciężar spoczywa na obracającej się śrubie"
"At which that acts; half the diameter if left out":
  "Na którym działa to tarcie; domyślnie połowa średnicy"
"A handle turns the screw, which rises. Behind another stage, it is false and the nut travels":
  "Drążek obraca śrubę, która się wysuwa. Za innym stopniem ma wartość false i przesuwa się nakrętka"
"On the handle":
  "Na drążku"
"Permissible, in bending":
  "Dopuszczalne, przy zginaniu"
"Permissible, under the base":
  "Dopuszczalny, pod podstawą"
"The screw":
  "Śruba"
"The nut":
  "Nakrętka"
"If left out, deep groove where they last, but an opposed pair for bevel and worm gears":
  "Domyślnie kulkowe zwykłe, o ile wystarczą, a dla kół stożkowych i ślimakowych para przeciwstawna"
"A designation from the catalogue, such as 6205; chosen if left out":
  "Oznaczenie z katalogu, na przykład 6205; domyślnie dobierane"
"The bearing further along the steps; like the first if left out":
  "Łożysko dalsze w kolejności stopni; domyślnie jak pierwsze"
"Of an opposed pair; X, or O beside an overhung gear":
  "Pary przeciwstawnej; X, a obok koła wysięgowego O"
"Radial, as mounted; if left out, the mean of class CN, or 0 for an opposed pair":
  "Promieniowy, po montażu; domyślnie średni dla klasy CN, a dla pary przeciwstawnej 0"
"is missing; name both bearings, or only the first":
  "brak wartości; podaj oba łożyska albo tylko pierwsze"
"back":
  "tył"
"front":
  "przód"
"Chosen if left out":
  "Domyślnie dobierana"
"About two diameters if left out":
  "Domyślnie około dwóch średnic"
"Of the gear, whose back is its datum face; chosen if left out":
  "Względem koła, którego tyłem jest czoło bazowe; domyślnie dobierana"
"From a pulley or sprocket, in the middle of the end":
  "Od koła pasowego lub łańcuchowego, w środku czopa"
"Of that force from the mesh, clockwise seen from the end; the worst of eight if left out":
  "Tej siły od zazębienia, w prawo patrząc od czopa; domyślnie najgorszy z ośmiu"
"Taken in both directions":
  "Przyjmowana w obu kierunkach"
"bearing":
  "łożysko"
"seal":
  "uszczelniacz"
"end":
  "czop końcowy"
"Left out where the teeth are cut on the shaft":
  "Pomijana tam, gdzie zęby są nacięte na wale"
"Left out there too":
  "Tam również pomijana"
"What sits on it, against the shoulder of the thicker neighbour":
  "Co na nim osadzono, z oparciem o odsadzenie grubszego sąsiada"
"The gear's back, or datum face, looks towards the later steps":
  "Tył koła, czyli czoło bazowe, jest zwrócony ku dalszym stopniom"
"A bearing or gear is retained by one":
  "Ustala łożysko lub koło"
"At its shoulders; what its bearing allows, or chosen":
  "Przy odsadzeniach; tyle, na ile pozwala łożysko, albo dobierany"
"expected a list of 3 to {} steps such as {diameter: 25, length: 20, holds: bearing}":
  "oczekiwano listy od 3 do {1} stopni, jak {diameter: 25, length: 20, holds: bearing}"
"expected two figures in um with decimal points, such as [0, 25]":
  "oczekiwano dwóch liczb w µm, z kropkami dziesiętnymi, na przykład [0, 25]"
"is out of range; keep both figures within 5000 um":
  "leży poza zakresem; utrzymaj obie liczby w granicach 5000 µm"
"From the table of shaft steels; 42CrMo4 if left out, or that of teeth cut on the shaft":
  "Z tablicy stali na wały; domyślnie 42CrMo4 albo stal zębów naciętych na wale"
"A block, a type, or a designation":
  "Blok, rodzaj lub oznaczenie"
"From one end to the other; proposed if left out":
  "Od jednego końca do drugiego; domyślnie dobierane"
"For a proposal; only a bevel pinion is, if left out":
  "Do doboru; domyślnie wysięgowy jest tylko zębnik stożkowy"
"For a proposal: between the bearings' middles; as short as fits":
  "Do doboru: między środkami łożysk; tak mały, jak się da"
"Of the gears from the middle of that span, away from the first bearing":
  "Kół od środka tego rozstawu, w stronę od pierwszego łożyska"
"The free end of the input or output shaft":
  "Czop końcowy wału wejściowego lub wyjściowego"
"Of the second bearing's seat in um: [towards the mesh, a quarter turn clockwise from there], seen from the first bearing. Of two meshes, that of the later stage counts":
  "Gniazda drugiego łożyska w µm: [ku zazębieniu, ćwierć obrotu dalej w prawo], patrząc od pierwszego łożyska. Z dwóch zazębień liczy się to z dalszego stopnia"
"overhung":
  "wysięgowe"
"offset":
  "przesunięcie"
"needs a span; add one":
  "wymaga rozstawu; dodaj span"
"side":
  "strona"
"follows from the steps; remove it":
  "wynika ze stopni wału; usuń ten klucz"
"counterclockwise":
  "w lewo"
"steady":
  "stały"
"pulsating":
  "tętniący"
"reversing":
  "nawrotny"
"Of a shaft; DIN 743 asks for at least 1.2":
  "Wału; DIN 743 wymaga co najmniej 1,2"
"Of a shaft, against yielding under the peak load":
  "Wału, na uplastycznienie pod obciążeniem szczytowym"
"C_0/P_0 under the peak load":
  "C_0/P_0 pod obciążeniem szczytowym"
"Design and check the shafts; `shafts: true` is short for this alone":
  "Zaprojektuj i sprawdź wały; `shafts: true` to skrót samego tego klucza"
"The first shaft":
  "Pierwszy wał"
"The second, in a drive of several stages":
  "Drugi, w napędzie wielostopniowym"
"The third, in a drive of three or more":
  "Trzeci, w napędzie o co najmniej trzech stopniach"
"The last shaft":
  "Ostatni wał"
"Of the input, seen from its end, for K_Hbeta; shafts are checked both ways":
  "Wejścia, patrząc od jego czopa, do K_Hbeta; wały sprawdza się w obu kierunkach"
"Reversing also weakens the teeth, and is the default in a reversing duty":
  "Moment nawrotny osłabia też zęby i jest domyślny przy obciążeniu nawrotnym"
"The peak load over the nominal one; the duty's if it has one. K_A counts where it is higher":
  "Stosunek obciążenia szczytowego do nominalnego; domyślnie z obciążenia napędu, jeśli je podano. Liczy się K_A, jeśli jest większy"
"The duty's if left out":
  "Domyślnie trwałość napędu"
"At a gear, in its modules":
  "W miejscu koła, w jego modułach"
"At each bearing; rigid if left out":
  "Przy każdym łożysku; domyślnie korpus jest sztywny"
"Of each face, for K_Hbeta":
  "Każdego wieńca, do K_Hbeta"
"output":
  "wyjście"
"power":
  "moc"
"{} is out of range; give a share of the life, from 0 to 1 or in percent":
  "{1:=} leży poza zakresem; podaj udział w czasie pracy, od 0 do 1 albo w procentach"
"is negative, and reversed load is not summed; rate each direction as a spectrum of its own, with rating.factors.Y_M":
  "jest ujemny, a obciążenia nawrotnego się nie sumuje; sprawdź każdy kierunek jako osobne widmo, z rating.factors.Y_M"
"share":
  "udział"
"At the input":
  "Na wejściu"
"At the input, instead of the torque":
  "Na wejściu, zamiast momentu"
"At the output, instead of the torque":
  "Na wyjściu, zamiast momentu wejściowego"
"Of a rack or a screw, instead of the torque":
  "Zębatki lub śruby, zamiast momentu"
"At the input; that of the duty if left out":
  "Na wejściu; domyślnie prędkość z obciążenia"
"Of the life, as a fraction or in %":
  "W czasie pracy, jako ułamek lub w %"
"a load at rest does no fatigue damage, and is not rated; set it to 0":
  "obciążenie w spoczynku nie powoduje zmęczenia i nie jest sprawdzane; ustaw 0"
"expected a list of 1 to {} cases such as {torque: 100, speed: 1450, share: 60}, or in a design file, the name of a CSV file":
  "oczekiwano listy od 1 do {1} przypadków, jak {torque: 100, speed: 1450, share: 60}, a w pliku projektu także nazwy pliku CSV"
"mixes shares with and without %; write them all alike":
  "miesza udziały z % i bez; zapisz wszystkie jednakowo"
"the shares add up to {}; make them add up to 1, or to 100":
  "suma udziałów wynosi {1}; musi wynosić 1 albo 100"
"mixes {}; give the same key in every case":
  "miesza {1:=}; podaj ten sam klucz w każdym przypadku"
"has no case with a load, a speed and a share above 0; add one":
  "nie ma przypadku z obciążeniem, prędkością i udziałem powyżej 0; dodaj taki"
"unknown column; {}":
  "nieznana kolumna; {1}"
"a cell is empty; fill it":
  "komórka jest pusta; wypełnij ją"
"right":
  "prawy"
"Rz of the flanks; follows the accuracy if left out":
  "Rz boków zębów; domyślnie według dokładności"
"Rz of the root fillets":
  "Rz krzywych przejściowych"
"Outside diameter of the hub":
  "Średnica zewnętrzna piasty"
"Length of the whole part along its bore":
  "Długość całej części wzdłuż otworu"
"Bore diameter; the gear is solid if left out":
  "Średnica otworu; domyślnie koło jest pełne"
"A DIN 6885-1 keyway that suits the bore":
  "Rowek wpustowy wg DIN 6885-1, dobrany do otworu"
"A hub that stands out on one side":
  "Piasta wystająca z jednej strony"
"'{}' is no accuracy; write a grade from 1 to 12 and a fit from A to E or H, as in 7-C":
  "„{1:=}” nie jest dokładnością; wpisz klasę od 1 do 12 i pasowanie od A do E lub H, na przykład 7-C"
"Some pitting is acceptable":
  "Dopuszcza się niewielki pitting"
"Z_NT and Y_NT at 1e10 cycles; 1 for the best material, lubrication and experience":
  "Z_NT i Y_NT przy 1e10 cykli; 1 przy najlepszym materiale, smarowaniu i doświadczeniu"
"The kind of stage":
  "Rodzaj stopnia"
"The largest outside diameter that a gear may have":
  "Największa dopuszczalna średnica zewnętrzna koła"
"The gear at the input; the pinion, unless duty.output_speed is above duty.speed":
  "Koło na wejściu; zębnik, chyba że duty.output_speed przekracza duty.speed"
"swap pinion and wheel, and for a speed increaser add `driver: wheel`":
  "zamień zębnik z kołem, a dla multiplikatora dodaj `driver: wheel`"
"the pinion is the smaller gear; {}":
  "zębnik to mniejsze koło; {1}"
"the gears need opposite hands; write {}":
  "koła muszą mieć przeciwne kierunki pochylenia; wpisz {1:=}"
"[pinion, wheel]":
  "[zębnik, koło]"
"a list of up to {}":
  "listy o długości do {1}"
"expected one number, or {} with decimal points":
  "oczekiwano jednej liczby albo {1}, z kropkami dziesiętnymi"
"{} is out of range; give a value from {} to {}":
  "{1:=} leży poza zakresem; podaj wartość od {2} do {3}"
"percent":
  "%"
"expected a single number{}":
  "oczekiwano jednej liczby{1}"
"{} is not a finite number":
  "{1:=} nie jest liczbą skończoną"
"'{}' is not a number; write one such as {}":
  "„{1:=}” nie jest liczbą; wpisz na przykład {2}"
"'{}' is ambiguous; write {} or {}":
  "zapis „{1:=}” jest niejednoznaczny; wpisz {2:=} albo {3:=}"
"'{}' is not a plain number; this key takes no unit":
  "„{1:=}” nie jest samą liczbą; ten klucz nie przyjmuje jednostki"
"'{}' is not a unit for this key; give the value in {} or a like unit":
  "„{1:=}” nie jest jednostką tego klucza; podaj wartość w {2} lub pokrewnej jednostce"
"Number of threads":
  "Liczba zwojów"
"q; if left out, what the centre distance needs, or else 10":
  "q; domyślnie tyle, ile wymaga odległość osi, a inaczej 10"
"Reference diameter, instead of the diameter factor":
  "Średnica podziałowa, zamiast wskaźnika średnicowego"
"Of the thread, and so of the wheel's teeth":
  "Zwoju, a więc i zębów koła"
"Length of the thread; as the mesh needs if left out":
  "Długość zwoju; domyślnie tyle, ile wymaga zazębienie"
"Over the shaft ends; spans the bearings if left out":
  "Wraz z czopami; domyślnie obejmuje łożyska"
"Of the shaft ends; just under the root if left out":
  "Czopów; domyślnie nieco poniżej średnicy stóp"
"A steel, by name or as a block; 16MnCr5 if left out":
  "Stal, jako nazwa lub blok; domyślnie 16MnCr5"
"Of the thread; the flanks are Rz 2.4 if left out":
  "Zwoju; domyślnie boki mają Rz 2,4"
"The thread's share of the pitch; 0.5 if left out, or less where the space would be pointed":
  "Udział zwoju w podziałce; domyślnie 0,5 albo mniej, gdy wrąb byłby zaostrzony"
"Of the disc for ZK and ZC; 40 modules if left out":
  "Narzędzia krążkowego dla ZK i ZC; domyślnie 40 modułów"
"Of the arc on a ZC disc; the radius of the worm, and at least 6 modules, if left out":
  "Łuku narzędzia ZC; domyślnie promień ślimaka, lecz co najmniej 6 modułów"
"Of the measuring wires; chosen if left out":
  "Wałeczków pomiarowych; domyślnie dobierana"
"f_r, instead of the table's":
  "f_r, zamiast wartości z tablicy"
"Of the thread's chord, instead of the table's":
  "Cięciwy zwoju, zamiast wartości z tablicy"
"x_2; 0, or what the centre distance needs":
  "x_2; 0 albo tyle, ile wymaga odległość osi"
"2 m (0.5 + sqrt(q + 1)) if left out":
  "Domyślnie 2 m (0,5 + sqrt(q + 1))"
"If left out, shortened where the tips would be thin":
  "Domyślnie zmniejszana, gdy wierzchołki byłyby cienkie"
"If left out, as large as the tips and the face allow":
  "Domyślnie tak duża, jak pozwalają wierzchołki i szerokość wieńca"
"A name from the table of wheel materials; CuSn12Ni if left out":
  "Nazwa z tablicy materiałów kół; domyślnie CuSn12Ni"
"Of the teeth":
  "Zębów"
"Of the measuring balls; chosen if left out":
  "Kulek pomiarowych; domyślnie dobierana"
"In axial modules":
  "W modułach osiowych"
"In axial modules; if left out, the addendum plus 0.2, or plus 0.2 cos(gamma) for ZI":
  "W modułach osiowych; domyślnie wysokość głowy plus 0,2, a dla ZI plus 0,2 cos(gamma)"
"That gives off heat; estimated if left out":
  "Oddająca ciepło; domyślnie szacowana"
"k*, from 5 for small slow drives to 50 for large fast ones; estimated if left out":
  "k*, od 5 dla małych i wolnych przekładni do 50 dla dużych i szybkich; domyślnie szacowany"
"adjusted":
  "w układzie przeciwstawnym"
"floating":
  "ustalające i swobodne"
"Of DIN 3996; the earlier one can be unsafe, and serves to compare":
  "Normy DIN 3996; wcześniejsze może być niebezpieczne i służy do porównań"
"Of the worm; if left out, what its length allows, or 1.5 centre distances":
  "Ślimaka; domyślnie tyle, na ile pozwala jego długość, albo 1,5 odległości osi"
"Of the mesh from the middle of that span":
  "Zazębienia od środka tego rozstawu"
"Adjusted against each other, or one fixed and one floating":
  "W układzie przeciwstawnym albo jedno ustalające i jedno swobodne"
"Lip seals on the worm's shaft":
  "Uszczelniacze wargowe na wale ślimaka"
"For splash lubrication":
  "Przy smarowaniu zanurzeniowym"
"Of the air around the housing":
  "Powietrza wokół korpusu"
"90 degC if left out, or 110 for polyglycol":
  "Domyślnie 90 °C, a dla poliglikolu 110"
"The wheel, and not only the worm, dips in the sump":
  "W oleju zanurza się także koło, a nie tylko ślimak"
"Under load; each adds wear":
  "Pod obciążeniem; każdy zwiększa zużycie"
"The wear that backlash allows; 0.3 m cos(gamma) if left out":
  "Zużycie dopuszczalne ze względu na luz; domyślnie 0,3 m cos(gamma)"
"The mass that may wear off the wheel; no limit if left out":
  "Dopuszczalny ubytek masy koła; domyślnie bez ograniczenia"
"The accuracy that a short-lived wheel may yield to, for Y_NL":
  "Klasa dokładności, do której może się odkształcić koło o krótkiej trwałości, do Y_NL"
"Flank form of the worm":
  "Rodzaj zarysu ślimaka"
"Normal, or the tool's; 20 if left out, 24 for ZC":
  "Normalny albo narzędzia; domyślnie 20, dla ZC 24"
"Fixes the wheel's profile shift":
  "Ustala przesunięcie zarysu koła"
"Depths of the thread":
  "Wysokości zwoju"
"Normal; from the fit if left out":
  "Normalny; domyślnie z pasowania"
"f_a, instead of the table's":
  "f_a, zamiast wartości z tablicy"
"Over the wheel's width, instead of the table's":
  "Na szerokości koła, zamiast wartości z tablicy"
"The worm, which drives":
  "Ślimak, który napędza"
"The wheel":
  "Koło"
"contradicts diameter_factor; give only one of them":
  "jest sprzeczny z diameter_factor; podaj tylko jeden z nich"
"belongs to {} flanks; remove it, or set `flank`":
  "dotyczy zarysów {1:=}; usuń ten klucz albo ustaw `flank`"
"name":
  "nazwa"
"design":
  "projekt"
"duty":
  "obciążenie"
"ratio tolerance":
  "tolerancja przełożenia"
"driving machine":
  "maszyna napędzająca"
"driven machine":
  "maszyna napędzana"
"peak factor":
  "współczynnik przeciążenia"
"lubricant":
  "smar"
"viscosity at 40 °C":
  "lepkość w 40 °C"
"viscosity at 100 °C":
  "lepkość w 100 °C"
"temperature":
  "temperatura"
"method":
  "metoda"
"temperature rise":
  "przyrost temperatury"
"arrangement":
  "układ"
"clearance":
  "luz"
"design the shafts":
  "projektuj wały"
"angle":
  "kąt"
"eccentricity":
  "mimośrodowość"
"rotation":
  "kierunek obrotów"
"torque cycle":
  "cykl momentu"
"bearing life":
  "trwałość łożysk"
"min safety":
  "wymagane bezpieczeństwo"
"bearing static":
  "statyczne łożysk"
"largest deflection":
  "największe ugięcie"
"housing stiffness":
  "sztywność korpusu"
"slices":
  "liczba warstw"
"diametral pitch":
  "diametral pitch"
"pressure angle":
  "kąt zarysu"
"backlash":
  "luz międzyzębny"
"accuracy edition":
  "wydanie normy dokładności"
"At the reference cylinder; `hand` gives its direction":
  "Na walcu podziałowym; kierunek podaje `hand`"
"herringbone":
  "zęby daszkowe"
"gap":
  "rowek między połówkami"
"Fixes the sum of the profile shifts":
  "Ustala sumę przesunięć zarysu"
"bore fit":
  "tolerancja otworu"
"basic rack":
  "zarys odniesienia"
"root radius":
  "promień stopy"
"thickness allowance":
  "odchyłka grubości zęba"
"ball diameter":
  "średnica kulki"
"treatment":
  "obróbka cieplna"
"class":
  "klasa"
"quality":
  "jakość"
"core hardness":
  "twardość rdzenia"
"case depth":
  "głębokość warstwy"
"endurance limit of the flank":
  "granica zmęczenia boku zęba"
"endurance limit of the root":
  "granica zmęczenia stopy zęba"
"elastic modulus":
  "moduł Younga"
"span teeth":
  "zęby objęte pomiarem"
"stock":
  "naddatek"
"C_beta, a parabola along the face, off both flanks at its ends":
  "C_beta, parabola wzdłuż wieńca, zebrana z obu boków na jego końcach"
"helix correction":
  "korekta linii zęba"
"rim diameter":
  "średnica wewnętrzna wieńca"
"limited pitting":
  "ograniczony pitting"
"rating":
  "obliczenia"
"long life factor":
  "współczynnik dużej trwałości"
"edition":
  "wydanie"
"least safety":
  "najmniejszy współczynnik bezpieczeństwa"
"pinion shaft":
  "wał zębnika"
"stiffening":
  "usztywnienie"
"favourable contact":
  "korzystny ślad współpracy"
"temperature difference":
  "różnica temperatur"
"compensating relief":
  "modyfikacja kompensująca"
"Replaces the calculated value":
  "Zastępuje wartość obliczoną"
"factors":
  "współczynniki"
"outer module":
  "moduł zewnętrzny"
"spiral angle":
  "kąt pochylenia linii zęba"
"shaft angle tolerance":
  "tolerancja kąta osi"
"mounting distance":
  "odległość montażowa"
"pitch deviation":
  "odchyłka podziałki"
"axial shift":
  "przesunięcie osiowe"
"thickness tolerance":
  "tolerancja grubości"
"contact length":
  "długość śladu współpracy"
"straddled":
  "między łożyskami"
"pattern check":
  "kontrola śladu"
"root method":
  "metoda dla stopy"
"driving flank":
  "bok napędzający"
"form cut wheel":
  "koło nacinane kształtowo"
"starts":
  "liczba zwojów"
"thickness share":
  "udział grubości"
"tool diameter":
  "średnica narzędzia"
"tool radius":
  "promień narzędzia"
"wire diameter":
  "średnica wałeczka"
"throat diameter":
  "średnica wierzchołków"
"bearing offset":
  "przesunięcie od środka"
"seals":
  "uszczelniacze"
"sump limit":
  "granica temperatury oleju"
"wheel dips":
  "koło zanurzone"
"starts per hour":
  "rozruchy na godzinę"
"wear limit":
  "granica zużycia"
"worn mass limit":
  "granica ubytku masy"
"final grade":
  "klasa końcowa"
"cutter":
  "dłutak"
"tip radius":
  "promień wierzchołka"
"pitch line height":
  "wysokość linii podziałowej"
"second speed":
  "druga prędkość"
"By which the driven wheel lags":
  "O ile koło bierne się opóźnia"
"Power out over power in":
  "Stosunek mocy oddawanej do pobieranej"
"highest frequency":
  "największa częstość"
"groove angle":
  "kąt rowka"
"groove depth":
  "głębokość rowka"
"end factor":
  "współczynnik zamocowania"
"self locking":
  "samohamowność"
"collar friction":
  "tarcie na podporze"
"collar radius":
  "promień podpory"
"handle":
  "drążek"
"hand force":
  "siła ręki"
"handle stress":
  "naprężenie w drążku"
"ground pressure":
  "nacisk na podłoże"
"height":
  "wysokość"
