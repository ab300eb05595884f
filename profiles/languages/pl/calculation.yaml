"mean thinning for backlash":
  "średnie pocienienie zęba na luz"
"mean normal backlash at mid-face, as modelled":
  "średni luz normalny w połowie szerokości, jak w modelu"
"normal backlash within the thickness tolerances, [largest, least]":
  "luz normalny w granicach tolerancji grubości, [największy; najmniejszy]"
"Both gears stand too near the apex, and the shaft angle is too small.":
  "Oba koła stoją zbyt blisko wierzchołka stożków, a kąt osi jest za mały."
"backlash that the mounting can take":
  "luz, który może zabrać montaż"
"Accuracy and backlash (PN-80/M-88522.03)":
  "Dokładność i luz (PN-80/M-88522.03)"
"runout":
  "bicie"
"runout tolerance":
  "tolerancja bicia"
"permitted axial shift":
  "dopuszczalne przesunięcie osiowe"
"permitted shaft angle deviation at R_m":
  "dopuszczalna odchyłka kąta osi na R_m"
"thinning":
  "pocienienie"
"least thinning of the mean chord":
  "najmniejsze pocienienie średniej cięciwy"
"tolerance of the mean chord":
  "tolerancja średniej cięciwy"
"axial shift that counts":
  "uwzględnione przesunięcie osiowe"
"shaft angle deviation that counts":
  "uwzględniona odchyłka kąta osi"
"The tables of accuracy {} hold no pitch deviation for the {}. That of ISO 1328-1 class {}, {} um, is assumed; give {}.pitch_deviation.":
  "Tablice dokładności {1} nie podają odchyłki podziałki dla {2:of}. Przyjęto wartość wg ISO 1328-1 dla klasy {3}, {4} µm; podaj {5:=}.pitch_deviation."
"single pitch deviation":
  "odchyłka podziałki"
"That of the fit, and at most half the backlash.":
  "Wynika z pasowania i wynosi najwyżej połowę luzu."
"Blanks":
  "Otoczki"
"mounting distance, apex to back face":
  "odległość montażowa, od wierzchołka stożka do czoła oporowego"
"does not end on the front cone; at this mounting_distance, give {} to {} mm, or leave the mounting distance out":
  "nie kończy się na stożku wewnętrznym; przy tej wartości mounting_distance podaj od {1} do {2} mm albo pomiń odległość montażową"
"leaves no rim behind the teeth; give {} mm or more":
  "nie zostawia wieńca pod zębami; podaj co najmniej {1} mm"
"leaves the hub inside the rim; give over {} mm":
  "zostawia piastę wewnątrz wieńca; podaj ponad {1} mm"
"sinks the front face through the web; lengthen the hub":
  "wpuszcza przednie czoło przez tarczę; wydłuż piastę"
"pitch angle":
  "kąt stożka podziałowego"
"teeth of the crown gear":
  "liczba zębów koła koronowego"
"The rack of a crown wheel counts as a very large gear.":
  "Zębatkę koła koronowego traktuje się jak bardzo duże koło."
"teeth of the virtual gear":
  "liczba zębów koła zastępczego"
"ratio of the virtual gears":
  "przełożenie kół zastępczych"
"mean normal module":
  "średni moduł normalny"
"mean transverse module":
  "średni moduł czołowy"
"outer transverse module":
  "zewnętrzny moduł czołowy"
"mean cone distance":
  "średnia długość tworzącej"
"outer cone distance":
  "zewnętrzna długość tworzącej"
"inner cone distance":
  "wewnętrzna długość tworzącej"
"pitch diameter":
  "średnica podziałowa"
"pitch":
  "podziałka"
"spiral angle of arc":
  "kąt pochylenia łukowej linii zęba"
"spiral angle of line":
  "kąt pochylenia prostej linii zęba"
"outer addendum":
  "zewnętrzna wysokość głowy zęba"
"outer dedendum":
  "zewnętrzna wysokość stopy zęba"
"dedendum angle":
  "kąt stopy zęba"
"addendum angle":
  "kąt głowy zęba"
"The tip runs parallel to the mate's root.":
  "Wierzchołek biegnie równolegle do dna wrębu koła współpracującego."
"face angle":
  "kąt stożka wierzchołków"
"root angle":
  "kąt stożka stóp"
"height further in":
  "wysokość bliżej wierzchołka stożka"
"tip diameter":
  "średnica wierzchołków"
"root diameter":
  "średnica stóp"
"apex to crown":
  "od wierzchołka stożka do krawędzi wierzchołków"
"tip clearance":
  "luz wierzchołkowy"
"It follows from the blank, so that the rated tooth is the one that is made.":
  "Wynika z otoczki, aby sprawdzany ząb był tym, który się wykonuje."
"mean profile shift":
  "średni współczynnik przesunięcia zarysu"
"addendum of the tool":
  "wysokość głowy narzędzia"
"mean normal thickness without backlash":
  "średnia grubość normalna bez luzu"
"mean normal thickness":
  "średnia grubość normalna"
"mean transverse thickness":
  "średnia grubość czołowa"
"outer transverse thickness":
  "zewnętrzna grubość czołowa"
"On the virtual gear of this section's normal plane, less any crowning.":
  "Na kole zastępczym płaszczyzny normalnej tego przekroju, po odjęciu beczułkowatości."
"top land":
  "grubość wierzchołka"
"Before its corners are rounded.":
  "Przed zaokrągleniem naroży."
"tool point width":
  "szerokość wierzchołka narzędzia"
"tip radius of the tool":
  "promień wierzchołka narzędzia"
"outer transverse chord":
  "zewnętrzna cięciwa czołowa"
"height of the outer chord":
  "wysokość pomiarowa cięciwy zewnętrznej"
"mean normal chord":
  "średnia cięciwa normalna"
"A normal section of the pitch cone curves less than a transverse one, by cos^2 of the spiral angle.":
  "Krzywizna przekroju normalnego stożka podziałowego jest mniejsza niż czołowego, w stosunku cos^2 kąta pochylenia."
"height of the mean chord":
  "wysokość pomiarowa średniej cięciwy"
"mean chord limits":
  "wymiary graniczne średniej cięciwy"
"outer chord limits":
  "wymiary graniczne cięciwy zewnętrznej"
"With first-pass factors, for a face of 0.8 diameters. The rating does not use it.":
  "Ze współczynnikami wstępnymi, dla szerokości 0,8 średnicy. Sprawdzenie z tego nie korzysta."
"mean pinion diameter":
  "średnia średnica zębnika"
"face width":
  "szerokość wieńca"
"first-pass factor":
  "współczynnik wstępny"
"axial force":
  "siła osiowa"
"radial force":
  "siła promieniowa"
"addendum contact ratio":
  "częściowy wskaźnik zazębienia głowy"
"mean pitch line velocity":
  "średnia prędkość obwodowa"
"mean tangential force":
  "średnia siła obwodowa"
"cw":
  "w prawo"
"clockwise":
  "w prawo"
"ccw":
  "w lewo"
"counter-clockwise":
  "w lewo"
"axial force, pinion {}":
  "siła osiowa, obroty zębnika {1}"
"radial force, pinion {}":
  "siła promieniowa, obroty zębnika {1}"
"transverse relative radius of curvature":
  "czołowy zastępczy promień krzywizny"
"heel":
  "czoło zewnętrzne"
"middle":
  "środek"
"toe":
  "czoło wewnętrzne"
"'{}' is not known; {}":
  "wartość „{1:=}” jest nieznana; {2}"
"The teeth are straight, although {} proportions are for spiral ones; give a spiral_angle.":
  "Zęby są proste, choć proporcje {1:=} dotyczą zębów łukowych; podaj spiral_angle."
"proportions":
  "proporcje"
"Pitch cones":
  "Stożki podziałowe"
"number of teeth":
  "liczba zębów"
"normal pressure angle":
  "normalny kąt zarysu"
"mean spiral angle":
  "średni kąt pochylenia linii zęba"
"outer":
  "zewnętrzna"
"mean":
  "średnia"
"inner":
  "wewnętrzna"
"{} pitch diameter":
  "{1} średnica podziałowa"
"outer transverse":
  "zewnętrzna czołowa"
"mean transverse":
  "średnia czołowa"
"mean normal":
  "średnia normalna"
"{} pitch":
  "podziałka {1}"
"mean transverse pressure angle":
  "średni czołowy kąt zarysu"
"makes the wheel an internal gear, with a pitch angle over 90 deg; at this ratio, keep it within {} deg, which gives a crown wheel":
  "czyni koło kołem o uzębieniu wewnętrznym, z kątem stożka ponad 90°; przy tym przełożeniu nie przekraczaj {1}°, co daje koło koronowe"
"shaft angle":
  "kąt osi"
"The shaft angle is taken as {} deg, which makes the wheel a true crown wheel.":
  "Przyjęto kąt osi {1}°, co daje dokładnie koło koronowe."
"is too long for the pitch cone, whose teeth shrink to nothing at the apex; {} mm, which is 0.3 of the cone distance, is usual":
  "jest za duża dla stożka podziałowego, którego zęby zanikają w wierzchołku; zwykle stosuje się {1} mm, czyli 0,3 długości tworzącej"
"makes skew teeth miss the toe; reduce it or the face_width":
  "sprawia, że zęby skośne nie sięgają czoła wewnętrznego; zmniejsz go albo face_width"
"a cutter of {} mm cannot reach from toe to heel at this spiral angle; use one near the mean cone distance of {} mm, or reduce the face_width or spiral_angle":
  "głowica {1} mm nie obejmie całej szerokości wieńca przy tym kącie pochylenia; użyj promienia bliskiego średniej długości tworzącej {2} mm albo zmniejsz face_width lub spiral_angle"
"outer spiral angle":
  "zewnętrzny kąt pochylenia linii zęba"
"inner spiral angle":
  "wewnętrzny kąt pochylenia linii zęba"
"No cutter in the table suits R_e = {} mm; {} mm is assumed, so give cutter_radius.":
  "Żadna głowica z tablicy nie pasuje do R_e = {1} mm; przyjęto {2} mm, więc podaj cutter_radius."
"cutter radius":
  "promień głowicy"
"Teeth":
  "Zęby"
"its taper is not known; {}":
  "zbieżność zębów jest nieznana; {1}"
"taper":
  "zbieżność zębów"
"crowning":
  "beczułkowatość"
"thickness":
  "grubość"
"thickness shift":
  "współczynnik zmiany grubości zęba"
"profile":
  "zarys"
"outer profile shift":
  "zewnętrzny współczynnik przesunięcia zarysu"
"addendum":
  "wysokość głowy"
"dedendum":
  "wysokość stopy"
"{} of the basic rack, in outer modules":
  "{1} zarysu odniesienia, w modułach zewnętrznych"
"The table of shifts ends at an equivalent ratio of {}, and its last row is used.":
  "Tablica przesunięć kończy się na przełożeniu zastępczym {1}; użyto jej ostatniego wiersza."
"The usual profile shift of {} leaves the pinion too thin a tip; {} is used.":
  "Typowe przesunięcie zarysu {1} daje zbyt cienki wierzchołek zęba zębnika; przyjęto {2}."
"teeth of uniform depth have no dedendum_angle; remove one of the two":
  "zęby o stałej wysokości nie mają dedendum_angle; usuń jedno z dwojga"
"The depth is uniform.":
  "Wysokość zęba jest stała."
"{} at the {}":
  "{1} ({2})"
"the teeth do not reach the pitch cone at the {}; reduce it, the profile_shift or the face_width":
  "zęby nie sięgają stożka podziałowego ({1}); zmniejsz tę wartość, profile_shift albo face_width"
"tip diameter at the {}":
  "średnica wierzchołków ({1})"
"root diameter at the {}":
  "średnica stóp ({1})"
"tip clearance at the {}":
  "luz wierzchołkowy ({1})"
"apex to front crown":
  "od wierzchołka stożka do wewnętrznej krawędzi wierzchołków"
"normal top land at the {}":
  "normalna grubość wierzchołka ({1})"
"point width of the tool at the {}":
  "szerokość wierzchołka narzędzia ({1})"
"tangential force with the application factor":
  "siła obwodowa ze współczynnikiem zastosowania"
"stiffness correction for light load":
  "poprawka sztywności dla małego obciążenia"
"stiffness correction for a short contact pattern":
  "poprawka sztywności dla krótkiego śladu współpracy"
"single stiffness":
  "sztywność jednej pary zębów"
"mesh stiffness":
  "sztywność zazębienia"
"For solid steel gears, of 7.89e-6 kg/mm^3.":
  "Dla pełnych kół stalowych, o gęstości 7,89e-6 kg/mm^3."
"reduced mass":
  "masa zredukowana"
"pitch deviation of the mesh":
  "odchyłka podziałki zazębienia"
"effective pitch deviation":
  "efektywna odchyłka podziałki"
"pitch deviation over deflection":
  "stosunek odchyłki podziałki do ugięcia"
"slope of K_v below resonance":
  "nachylenie K_v poniżej rezonansu"
"dynamic factor":
  "współczynnik dynamiczny"
"face load factor for contact stress":
  "współczynnik rozkładu obciążenia wzdłuż linii styku, dla nacisków"
"curvature exponent":
  "wykładnik krzywizny"
"lengthwise curvature factor":
  "współczynnik krzywizny linii zęba"
"face load factor for root stress":
  "współczynnik rozkładu obciążenia wzdłuż linii styku, dla zginania"
"A_m, A_t and A_r are the loads on the middle, tip and root contact lines, whose distances from the centre of the zone of action are f, f + 1 and f - 1 normal base pitches.":
  "A_m, A_t i A_r to obciążenia środkowej, wierzchołkowej i dolnej linii styku, odległych od środka pola przyporu o f, f + 1 i f - 1 normalnych podziałek zasadniczych."
"load sharing factor":
  "współczynnik rozdziału obciążenia"
"contact ratio factor":
  "współczynnik wskaźnika zazębienia"
"transverse load factor before its limits":
  "współczynnik rozkładu obciążenia wzdłuż odcinka przyporu, przed ograniczeniem"
"upper limit of K_Halpha":
  "górna granica K_Halpha"
"upper limit of K_Falpha":
  "górna granica K_Falpha"
"transverse load factor for contact stress":
  "współczynnik rozkładu obciążenia wzdłuż odcinka przyporu, dla nacisków"
"is longer than the face; keep it within {} mm":
  "przekracza szerokość wieńca; podaj najwyżej {1} mm"
"length of the contact pattern":
  "długość śladu współpracy"
"gears between their bearings":
  "koła osadzone między łożyskami"
"check of the contact pattern":
  "kontrola śladu współpracy"
"mounting factor":
  "współczynnik łożyskowania"
"1 unless the teeth are spiral.":
  "1, o ile zęby nie są łukowe."
"transverse load factor for root stress":
  "współczynnik rozkładu obciążenia wzdłuż odcinka przyporu, dla zginania"
"mid zone factor":
  "współczynnik środka strefy styku"
"spiral angle factor":
  "współczynnik pochylenia linii zęba"
"nominal contact stress":
  "nominalne naprężenie stykowe"
"contact stress":
  "naprężenie stykowe"
"normal relative radius of curvature":
  "normalny zastępczy promień krzywizny"
"For a soft steel gear that runs on a smooth, surface-hardened one.":
  "Dla miękkiego koła stalowego współpracującego z gładkim, utwardzonym powierzchniowo."
"work hardening factor":
  "współczynnik umocnienia zgniotem"
"bevel gear factor":
  "współczynnik koła stożkowego"
"470 stands for a gear that is not work-hardened.":
  "470 oznacza koło, które się nie umacnia."
"Brinell hardness":
  "twardość Brinella"
"The lower of the methods that count.":
  "Mniejszy z wyników uwzględnianych metod."
"safety against tooth breakage":
  "współczynnik bezpieczeństwa na złamanie zęba"
"Load factors (ISO 10300-1:2001)":
  "Współczynniki obciążenia (ISO 10300-1:2001)"
"Pitting (ISO 10300-2:2001, method B)":
  "Wytrzymałość stykowa (ISO 10300-2:2001, metoda B)"
"Tooth root (ISO 10300-3:2001, method B1)":
  "Wytrzymałość stopy zęba (ISO 10300-3:2001, metoda B1)"
"root methods that count":
  "uwzględniane metody dla stopy zęba"
"form-cut wheel":
  "koło nacinane kształtowo"
"root stress limit, method B1":
  "naprężenie graniczne stopy, metoda B1"
"least safety against tooth breakage":
  "wymagany współczynnik bezpieczeństwa na złamanie zęba"
"Tooth root (ISO 10300-3:2001, method B2)":
  "Wytrzymałość stopy zęba (ISO 10300-3:2001, metoda B2)"
"method B2 finds no weakest section in these teeth; use B1":
  "metoda B2 nie znajduje w tych zębach przekroju niebezpiecznego; użyj B1"
"Method B2 finds no weakest section in these teeth, so the root is rated by method B1 alone.":
  "Metoda B2 nie znajduje w tych zębach przekroju niebezpiecznego, więc stopę sprawdzono tylko metodą B1."
"confirm the rating by tests":
  "potwierdź wynik badaniami"
"the formula for Y_Sa":
  "wzór na Y_Sa"
"the formula for Y_RrelT":
  "wzór na Y_RrelT"
"the formula for Z_L":
  "wzór na Z_L"
"no credit is given for a thicker oil":
  "olej o większej lepkości nie poprawia wyniku"
"The face is wider than 10 mean normal modules, where {} asks for tests.":
  "Wieniec jest szerszy niż 10 średnich modułów normalnych, a wtedy {1} wymaga badań."
"The formula for Y_deltarelT is stated for mean normal modules up to 5, and is extrapolated.":
  "Wzór na Y_deltarelT podano dla średnich modułów normalnych do 5; jest ekstrapolowany."
"The pitch deviation is large for this load, so one tooth carries it all; choose a finer accuracy.":
  "Odchyłka podziałki jest duża przy tym obciążeniu, więc całość przenosi jeden ząb; wybierz wyższą dokładność."
"The teeth run at {} m/s, where this tooth form suits up to {} m/s.":
  "Prędkość obwodowa wynosi {1} m/s, a ten rodzaj zębów nadaje się do {2} m/s."
"Only method B1 rates the wheel as form-cut. Method B2 and the solids have generated teeth.":
  "Tylko metoda B1 liczy koło jako nacinane kształtowo. Metoda B2 i bryły mają zęby nacinane obwiedniowo."
"half the flat of the tool's tip":
  "połowa płaskiej części wierzchołka narzędzia"
"height of the tool's rounding":
  "wysokość zaokrąglenia narzędzia"
"pressure angle at the tip":
  "kąt zarysu na wierzchołku"
"half angle of the tooth at its tip":
  "półkąt grubości zęba na wierzchołku"
"load direction":
  "kierunek obciążenia"
"A form-cut wheel has the tool's own profile.":
  "Koło nacinane kształtowo ma zarys narzędzia."
"projected contact line":
  "rzut linii styku"
"root stress, method B1":
  "naprężenie w stopie, metoda B1"
"deg":
  "°"
"{}, as generated":
  "{1}, przy obróbce obwiedniowej"
"normal base pitch":
  "normalna podziałka zasadnicza"
"length of action in the contact ellipse":
  "długość odcinka przyporu w elipsie styku"
"shift of the load towards the heel":
  "przesunięcie obciążenia ku czołu zewnętrznemu"
"distance of the critical contact line from the centre":
  "odległość krytycznej linii styku od środka"
"measure of the critical contact line":
  "miara krytycznej linii styku"
"distance of the load from the start of action":
  "odległość obciążenia od początku przyporu"
"distance of the load from mid-face":
  "odległość obciążenia od środka szerokości"
"pressure angle at the load":
  "kąt zarysu w punkcie obciążenia"
"half angle of the tooth at the load":
  "półkąt grubości zęba w punkcie obciążenia"
"height of the load above the pitch circle":
  "wysokość obciążenia nad okręgiem podziałowym"
"transverse radius to the load":
  "promień czołowy punktu obciążenia"
"depth of the centre of the tool's rounding":
  "głębokość środka zaokrąglenia narzędzia"
"distance of that centre from the middle of the tooth":
  "odległość tego środka od osi zęba"
"roll angle at the weakest section":
  "kąt odtaczania w przekroju niebezpiecznym"
"slope of the fillet at the weakest section":
  "nachylenie krzywej przejściowej w przekroju niebezpiecznym"
"half the thickness at the weakest section":
  "połowa grubości w przekroju niebezpiecznym"
"bending arm":
  "ramię zginania"
"Where the Lewis parabola touches the fillet: s_N = 2 h_N tan(tau).":
  "Tam, gdzie parabola Lewisa styka się z krzywą przejściową: s_N = 2 h_N tan(tau)."
"roll to the weakest section":
  "odtoczenie do przekroju niebezpiecznego"
"tooth strength factor":
  "współczynnik wytrzymałości zęba"
"form factor":
  "współczynnik kształtu"
"fillet radius at the root circle":
  "promień krzywej przejściowej na okręgu stóp"
"stress concentration factor":
  "współczynnik koncentracji naprężeń"
"form factor with stress concentration":
  "współczynnik kształtu z koncentracją naprężeń"
"The other lines add max(0, g_J^2 - 4 k p_N (k p_N +- 2 y_J))^1.5 each, for k = 1, 2, ...":
  "Każda z pozostałych linii dodaje max(0; g_J^2 - 4 k p_N (k p_N +- 2 y_J))^1,5, dla k = 1; 2; ..."
"load sharing ratio":
  "udział w obciążeniu"
"inertia factor":
  "współczynnik bezwładności"
"projected length of the critical contact line":
  "długość rzutu krytycznej linii styku"
"unloaded face at the toe":
  "nieobciążona szerokość przy czole wewnętrznym"
"unloaded face at the heel":
  "nieobciążona szerokość przy czole zewnętrznym"
"effective face width":
  "czynna szerokość wieńca"
"geometry factor":
  "współczynnik geometryczny"
"adjustment factor":
  "współczynnik dostosowania"
"combined geometry factor":
  "łączny współczynnik geometryczny"
"root stress, method B2":
  "naprężenie w stopie, metoda B2"
"root stress limit, method B2":
  "naprężenie graniczne stopy, metoda B2"
"The method has a value only up to Rz 16; a rougher root takes that of method B1.":
  "Metoda podaje wartość tylko do Rz 16; dla większej chropowatości przyjęto wartość z metody B1."
"surface factor, method B2":
  "współczynnik stanu powierzchni, metoda B2"
"Given in rating.factors for method B1, and so not in S_F_B2: {}.":
  "Podane w rating.factors dla metody B1, a więc nieujęte w S_F_B2: {1:=}."
"loaded flank: 1 concave, -1 convex":
  "obciążony bok: 1 wklęsły, -1 wypukły"
"Give a finer `accuracy`":
  "Podaj wyższą dokładność w `accuracy`"
"teeth":
  "liczba zębów"
"hub":
  "piasta"
"The face is {} of the cone distance, where 0.3 is advised.":
  "Szerokość wieńca wynosi {1} długości tworzącej, a zaleca się 0,3."
"The load capacity is not rated, because the pair cannot run.":
  "Nośności nie sprawdzono, ponieważ para nie może pracować."
"straight":
  "o zębach prostych"
"skew":
  "o zębach skośnych"
"spiral":
  "o zębach łukowych"
"Zerol":
  "Zerol"
"{} bevel":
  "stożkowa {1}"
"scuffing":
  "zatarcie"
"wear":
  "zużycie"
"thin rims":
  "cienkie wieńce"
"Inspection sizes":
  "Wymiary kontrolne"
"{}'s mean chord, [upper, lower]":
  "średnia cięciwa {1:of}, [górna; dolna]"
"{}'s outer chord, [upper, lower]":
  "cięciwa zewnętrzna {1:of}, [górna; dolna]"
"rating method":
  "metoda obliczeń"
"1 where the spiral pushes the pinion away from the apex. Its turning is seen from its back.":
  "1, gdy pochylenie zębów odpycha zębnik od wierzchołka stożka. Kierunek obrotów widziany od tyłu zębnika."
"thrust of the spiral, {}":
  "zwrot siły od pochylenia zębów, obroty {1}"
"shorten the basic_rack's depths or the face_width, or use a taper":
  "zmniejsz wysokości w basic_rack lub face_width albo zastosuj zęby zbieżne"
"the {}'s teeth are pointed at the {}; reduce its shift, or {}":
  "zęby {1:of} są zaostrzone ({2}); zmniejsz przesunięcie albo {3}"
"the {}'s roots meet on its axis at the toe; {}":
  "dna wrębów {1:of} schodzą się na osi przy czole wewnętrznym; {2}"
"the tool that cuts the {} would be pointed at the {}; {}":
  "narzędzie do nacinania {1:of} byłoby zaostrzone ({2}); {3}"
"the roundings of the {}'s tool overlap at the {}; give {} or less":
  "zaokrąglenia narzędzia {1:of} nachodzą na siebie ({2}); podaj najwyżej {3}"
"{}, or the most that the tool's tip and the clearance allow.":
  "{1} albo tyle, na ile pozwala wierzchołek narzędzia i luz wierzchołkowy."
"root radius of the basic rack, in mean normal modules":
  "promień stopy zarysu odniesienia, w średnich modułach normalnych"
"reduce its profile_shift, or {}":
  "zmniejsz profile_shift albo {1}"
"{} tip thickness":
  "grubość wierzchołka zęba {1:of}"
"at the {}; {}":
  "{1}; {2}"
"{} tip clearance":
  "luz wierzchołkowy {1:of}"
"deepen basic_rack.dedendum":
  "zwiększ basic_rack.dedendum"
"reduce basic_rack.root_radius, or deepen its dedendum":
  "zmniejsz basic_rack.root_radius albo zwiększ dedendum"
"{} root interference: room for the mate's tip":
  "interferencja w stopie {1:of}: miejsce na wierzchołek zęba współpracującego"
"The {} is undercut at the {}. The rating does not count the contact that this costs; more teeth, more shift or a larger pressure angle avoid it.":
  "Zęby {1:of} są podcięte ({2}). Obliczenia nie uwzględniają utraconego przez to przyporu; zapobiega temu więcej zębów, większe przesunięcie lub większy kąt zarysu."
"contact ratio":
  "wskaźnik zazębienia"
"use more teeth, a longer addendum or a larger spiral angle":
  "zwiększ liczbę zębów, wysokość głowy lub kąt pochylenia linii zęba"
"virtual tip diameter":
  "zastępcza średnica wierzchołków"
"virtual path of contact":
  "zastępczy odcinek przyporu"
"overlap ratio":
  "poskokowy wskaźnik zazębienia"
"modified contact ratio":
  "zmodyfikowany wskaźnik zazębienia"
"contact ratio in the normal section":
  "wskaźnik zazębienia w przekroju normalnym"
"length of the middle contact line":
  "długość środkowej linii styku"
"Virtual cylindrical gears":
  "Zastępcze koła walcowe"
"virtual pressure angle":
  "zastępczy kąt zarysu"
"virtual reference diameter":
  "zastępcza średnica podziałowa"
"virtual centre distance":
  "zastępcza odległość osi"
"virtual base diameter":
  "zastępcza średnica zasadnicza"
"virtual base pitch":
  "zastępcza podziałka zasadnicza"
"in the normal section":
  "w przekroju normalnym"
"teeth {}":
  "liczba zębów {1}"
"reference diameter {}":
  "średnica podziałowa {1}"
"tip diameter {}":
  "średnica wierzchołków {1}"
"base diameter {}":
  "średnica zasadnicza {1}"
"centre distance {}":
  "odległość osi {1}"
"path of contact {}":
  "odcinek przyporu {1}"
"yes":
  "tak"
"no":
  "nie"
"the {} has no value for these gears, which lie far outside the method's range; check the teeth, shifts and proportions":
  "wielkość „{1}” nie ma wartości dla tych kół, które leżą daleko poza zakresem metody; sprawdź liczby zębów, przesunięcia i proporcje"
"is one value for the mesh; give a single number":
  "ma jedną wartość dla zazębienia; podaj jedną liczbę"
"The {} = {} is outside the range of {}, {} to {}; {}.":
  "{1} = {2} leży poza zakresem ({3}), od {4} do {5}; {6}."
"the results are extrapolated":
  "wyniki są ekstrapolowane"
"Given in rating.factors, but not used by this calculation: {}.":
  "Podane w rating.factors, ale nieużyte w tych obliczeniach: {1:=}."
"The nominal torque that brings the first safety down to its limit, with every factor calculated anew.":
  "Moment nominalny, przy którym pierwszy współczynnik bezpieczeństwa spada do granicy; wszystkie współczynniki liczone od nowa."
"It is that of the heaviest case, and the others rise with it.":
  "Dotyczy najcięższego przypadku, a pozostałe rosną wraz z nim."
"permissible torque":
  "dopuszczalny moment"
"The running time that brings the first safety down to its limit; {} h stands for no limit.":
  "Czas pracy, po którym pierwszy współczynnik bezpieczeństwa spada do granicy; {1} h oznacza brak ograniczenia."
"permissible life":
  "dopuszczalny czas pracy"
"Duty, oil and materials":
  "Obciążenie, olej i materiały"
"oil temperature":
  "temperatura oleju"
"lubricant.method is not used: only worm pairs have a heat balance.":
  "Klucz lubricant.method nie jest używany: bilans cieplny mają tylko przekładnie ślimakowe."
"life factors at 1e10 cycles":
  "współczynniki trwałości przy 1e10 cykli"
"some pitting acceptable":
  "dopuszczalny niewielki pitting"
"Solves: z (inv(alpha_wt) - inv(alpha_t)), summed over both gears, = 2 x_sum tan(alpha_n).":
  "Rozwiązanie równania: suma z (inv(alpha_wt) - inv(alpha_t)) po obu kołach = 2 x_sum tan(alpha_n)."
"working normal pressure angle":
  "normalny toczny kąt przyporu"
"working pressure angle":
  "toczny kąt przyporu"
"Negative for a wheel of the other hand. The two add up to the shaft angle.":
  "Ujemny dla koła o przeciwnym kierunku pochylenia. Suma obu równa się kątowi osi."
"working helix angle":
  "toczny kąt pochylenia linii zęba"
"working pitch diameter":
  "średnica toczna"
"centre distance":
  "odległość osi"
"0 for straight teeth.":
  "0 dla zębów prostych."
"lead":
  "skok linii śrubowej"
"along the normal, from the base cylinder to the pitch point":
  "wzdłuż normalnej, od walca zasadniczego do bieguna zazębienia"
"along the normal, from the pitch point to the tip":
  "wzdłuż normalnej, od bieguna zazębienia do wierzchołka"
"diameter that the mate's tip reaches":
  "średnica, do której sięga wierzchołek zęba współpracującego"
"With the middle of the face at the pitch point.":
  "Gdy środek wieńca leży w biegunie zazębienia."
"face width that the contact runs over":
  "szerokość wieńca, po której przebiega styk"
"It ends at the tip, at the start of the mate's involute, or at the side of a face.":
  "Kończy się na wierzchołku, na początku ewolwenty koła współpracującego albo na brzegu wieńca."
"path of contact from the pitch point towards this gear's tip":
  "odcinek przyporu od bieguna ku wierzchołkowi tego koła"
"normal backlash, [largest, least]":
  "luz normalny, [największy; najmniejszy]"
"pitch line velocity":
  "prędkość obwodowa"
"sliding velocity along the teeth":
  "prędkość poślizgu wzdłuż zębów"
"With the sliding along the profiles, at its mean distance from the pitch point.":
  "Wraz z poślizgiem wzdłuż zarysów, w średniej odległości od bieguna."
"mean sliding velocity":
  "średnia prędkość poślizgu"
"Tooth friction alone. Without the profiles' sliding, it is that of a screw.":
  "Tylko tarcie zębów. Bez poślizgu zarysów jest to sprawność śruby."
"mesh efficiency":
  "sprawność zazębienia"
"normal force":
  "siła normalna"
"tangential force":
  "siła obwodowa"
"The load capacity of crossed helical gears is not rated. Their teeth touch in a point and slide, so wear and scuffing limit them to light loads.":
  "Nośności kół śrubowych nie sprawdzono. Ich zęby stykają się punktowo i ślizgają, więc zużycie i zatarcie ograniczają je do małych obciążeń."
"is not offered for crossed helical gears; remove it":
  "nie jest dostępny dla kół śrubowych; usuń go"
"crossed helical":
  "śrubowa"
"leaves the wheel a helix of {} deg; keep both within {}":
  "daje kołu kąt pochylenia {1}°; utrzymaj oba w granicach {2}"
"these gears stand about {} mm apart when unshifted":
  "bez przesunięć odległość osi tych kół wynosi około {1} mm"
"the gears cannot mesh so: {}; change it, or the teeth, module or helix_angle":
  "koła nie mogą się tak zazębiać: {1}; zmień tę wartość albo liczby zębów, moduł lub helix_angle"
"no helix of the wheel gives the shaft angle with it; change it, or the helix_angle":
  "żadne pochylenie zębów koła nie daje przy tym kąta osi; zmień tę wartość albo helix_angle"
"profile shift":
  "współczynnik przesunięcia zarysu"
"Dimensions":
  "Wymiary"
"The wheel's gives the shaft angle.":
  "Kąt koła wynika z kąta osi."
"helix angle":
  "kąt pochylenia linii zęba"
"-1 for the other hand":
  "-1 dla przeciwnego kierunku pochylenia"
"sum of the shifts":
  "suma przesunięć zarysu"
"Contact":
  "Przypór"
"The contact runs off the {}'s face; widen it to {} mm.":
  "Styk wychodzi poza wieniec {1:of}; poszerz go do {2} mm."
"use more teeth, wider faces or a smaller sum of shifts":
  "zwiększ liczbę zębów lub szerokość wieńców albo zmniejsz sumę przesunięć"
"The contact ratio is only {}; {}.":
  "Wskaźnik zazębienia wynosi tylko {1}; {2}."
"does not give this shaft angle; write {}":
  "nie daje tego kąta osi; wpisz {1:=}"
"pinion's hand":
  "kierunek pochylenia zębów zębnika"
"Duty":
  "Obciążenie"
"coefficient of friction":
  "współczynnik tarcia"
"1 for the driving gear":
  "1 dla koła czynnego"
"locks the pair in this direction; give the driving gear the steeper helix":
  "blokuje parę w tym kierunku; daj kołu czynnemu większy kąt pochylenia"
"width of one helix":
  "szerokość jednej połowy uzębienia"
"in_class multiplies by sqrt(2)^(Q - 5), and rounds to 0.1 um below 5, to 0.5 um up to 10, then to 1 um.":
  "in_class mnoży przez sqrt(2)^(Q - 5) i zaokrągla do 0,1 µm poniżej 5, do 0,5 µm do 10, a dalej do 1 µm."
"single pitch tolerance":
  "tolerancja podziałki"
"total pitch tolerance":
  "tolerancja sumarycznej odchyłki podziałek"
"profile slope tolerance":
  "tolerancja położenia zarysu"
"profile form tolerance":
  "tolerancja kształtu zarysu"
"total profile tolerance":
  "całkowita tolerancja zarysu"
"helix slope tolerance":
  "tolerancja położenia linii zęba"
"helix form tolerance":
  "tolerancja kształtu linii zęba"
"total helix tolerance":
  "całkowita tolerancja linii zęba"
"Near the root circle. Leaves four fifths of the helix tolerance to the cutting.":
  "W pobliżu okręgu stóp. Zostawia cztery piąte tolerancji linii zęba na obróbkę uzębienia."
"axial runout tolerance of the datum face":
  "tolerancja bicia osiowego czoła bazowego"
"Flank tolerances ({})":
  "Tolerancje boków zębów ({1})"
"flank tolerances":
  "tolerancje boków zębów"
"accuracy class":
  "klasa dokładności"
"reference class":
  "klasa odniesienia"
"{} has the classes 1 to 11; choose one of those":
  "{1} ma klasy od 1 do 11; wybierz jedną z nich"
"mean of the range that holds {}":
  "średnia przedziału, w którym leży {1}"
"helix slope tolerance in class 5":
  "tolerancja położenia linii zęba w klasie 5"
"its tolerances are extrapolated, so agree on them with the gear cutter":
  "tolerancje są ekstrapolowane, więc uzgodnij je z wykonawcą"
"The last term is zero unless rounded shifts are given beside the centre distance.":
  "Ostatni składnik jest zerem, o ile obok odległości osi nie podano zaokrąglonych przesunięć."
"normal backlash at the nominal centre distance, [largest, least]":
  "luz normalny przy nominalnej odległości osi, [największy; najmniejszy]"
"The shortest gap between the idle flanks, j_bn of ISO 21771. Runout, flank deviations and heat are left out.":
  "Najmniejsza szczelina między niepracującymi bokami, j_bn wg ISO 21771. Pominięto bicie, odchyłki boków i nagrzewanie."
"circumferential backlash, [largest, least]":
  "luz obwodowy, [największy; najmniejszy]"
"mean normal backlash, as modelled":
  "średni luz normalny, jak w modelu"
"Allowances and backlash":
  "Odchyłki i luz międzyzębny"
"{}'s thickness allowances, [upper, lower]":
  "odchyłki grubości zęba {1:of}, [górna; dolna]"
"upper":
  "górna"
"lower":
  "dolna"
"{} thickness allowance":
  "{1} odchyłka grubości zęba"
"allowances are in mm, such as [-0.05, -0.09]":
  "odchyłki podaje się w mm, na przykład [-0.05, -0.09]"
"is larger than the module; {}":
  "przekracza moduł; {1}"
"The {}'s thickness allowances are equal, so its drawing leaves the cutter no tolerance.":
  "Odchyłki grubości zęba {1:of} są równe, więc rysunek nie zostawia wykonawcy tolerancji."
"DIN 3967 ends at {} mm; give [upper, lower] in mm":
  "DIN 3967 kończy się na {1} mm; podaj [górna, dolna] w mm"
"{}'s thickness allowance":
  "odchyłka grubości zęba {1:of}"
"is larger than the module; give it in mm, such as 0.1":
  "przekracza moduł; podaj wartość w mm, na przykład 0,1"
"'{}' is not in DIN 3967; join one of {} to 21 ... 30":
  "„{1:=}” nie występuje w DIN 3967; połącz jedno z {2:=} z liczbą 21 ... 30"
"'{}' is not a field for centre distances; choose from js5 to js11":
  "„{1:=}” nie jest polem tolerancji odległości osi; wybierz od js5 do js11"
"ISO 286 ends at {} mm; the centre distance takes the {} tolerance of that size.":
  "ISO 286 kończy się na {1} mm; odległość osi otrzymuje tolerancję {2} tego wymiaru."
"centre distance tolerance":
  "tolerancja odległości osi"
"centre distance allowances, [upper, lower]":
  "odchyłki odległości osi, [górna; dolna]"
"thin the teeth with thickness_allowance or backlash":
  "pocień zęby kluczem thickness_allowance lub backlash"
"least backlash":
  "najmniejszy luz"
"{}, or tighten centre_distance_tolerance":
  "{1} albo zawęź centre_distance_tolerance"
"The teeth jam if the centre distance is {} mm off, as its default tolerance allows; {}, or make the centre distance adjustable.":
  "Zęby zakleszczą się przy błędzie odległości osi {1} mm, na który pozwala domyślna tolerancja; {2} albo zapewnij regulację odległości osi."
"The permitted runout can take {} mm of a backlash of {} mm, so the teeth may jam; thin them more, or choose a finer accuracy.":
  "Dopuszczalne bicie może zabrać {1} mm z luzu {2} mm, więc zęby mogą się zakleszczać; pocień je bardziej albo wybierz wyższą dokładność."
"From the root at the lower allowance to the back, the web, the bore or the corner of the keyway.":
  "Od dna wrębu przy dolnej odchyłce do grzbietu, tarczy, otworu lub naroża rowka wpustowego."
"rim thickness":
  "grubość wieńca"
"inside diameter of the rim":
  "średnica wewnętrzna wieńca"
"0 for a solid gear.":
  "0 dla koła pełnego."
"web thickness":
  "grubość tarczy"
"The face width for a solid gear.":
  "Dla koła pełnego równa szerokości wieńca."
"use more teeth, longer addenda or a smaller sum of shifts, and shift an undercut gear outwards":
  "zwiększ liczbę zębów lub wysokość głów albo zmniejsz sumę przesunięć, a podciętemu kołu daj dodatnie przesunięcie"
"The transverse contact ratio is only {}; {}.":
  "Czołowy wskaźnik zazębienia wynosi tylko {1}; {2}."
"{}, or lower its shift":
  "{1} albo zmniejsz przesunięcie zarysu"
"{}, or deepen the mate's basic_rack.dedendum":
  "{1} albo zwiększ basic_rack.dedendum koła współpracującego"
"reduce rack.basic_rack.addendum":
  "zmniejsz rack.basic_rack.addendum"
"enlarge":
  "zwiększ"
"reduce":
  "zmniejsz"
"{}, or reduce the {}'s root radius":
  "{1} albo zmniejsz promień stopy {2:of}"
"{} root interference":
  "interferencja w stopie {1:of}"
"{}: active root diameter":
  "{1}: średnica czynna stóp"
"{}: gap to the {}'s tip":
  "{1}: odstęp od wierzchołka {2:of}"
"The {} is undercut: its involute starts at a diameter of {} mm. A profile_shift of {} or more avoids that.":
  "Zęby {1:of} są podcięte: ewolwenta zaczyna się na średnicy {2} mm. Zapobiega temu profile_shift co najmniej {3}."
"The {}'s protuberance cuts into the working flank, and shortens the contact; deepen its basic_rack.dedendum.":
  "Protuberancja {1:of} wcina się w czynny bok zęba i skraca przypór; zwiększ basic_rack.dedendum."
"The specific sliding at the {}'s root is {}, which invites wear and scuffing; give that gear more of the profile shift.":
  "Poślizg względny w stopie {1:of} wynosi {2}, co sprzyja zużyciu i zatarciu; daj temu kołu większą część przesunięcia zarysu."
"normal module":
  "moduł normalny"
"transverse module":
  "moduł czołowy"
"transverse pressure angle":
  "czołowy kąt zarysu"
"base helix angle":
  "zasadniczy kąt pochylenia linii zęba"
"reference diameter":
  "średnica podziałowa"
"base diameter":
  "średnica zasadnicza"
"transverse base pitch":
  "czołowa podziałka zasadnicza"
"virtual number of teeth":
  "zastępcza liczba zębów"
"centre distance without shift":
  "zerowa odległość osi"
"least shift without undercut":
  "najmniejsze przesunięcie bez podcięcia"
"The higher the ratio, the nearer the pinion's share lies to 0.5, which evens out sliding and root strength; unshifted gears stay so. The shares then keep 0.15 clear of undercut, for the allowances.":
  "Im większe przełożenie, tym bliżej 0,5 leży udział zębnika, co wyrównuje poślizgi i wytrzymałość stóp; koła bez przesunięć takie pozostają. Udziały zachowują zapas 0,15 od podcięcia, na odchyłki grubości."
"centre distance modification":
  "współczynnik przesunięcia osi"
"Keeps the clearance of the basic rack.":
  "Zachowuje luz wierzchołkowy zarysu odniesienia."
"tip shortening":
  "skrócenie głowy zęba"
"tooth depth":
  "wysokość zęba"
"From this gear's tip to the mate's nominal root.":
  "Od wierzchołka tego koła do nominalnego dna wrębu koła współpracującego."
"normal tooth thickness":
  "normalna grubość zęba"
"normal tip thickness":
  "normalna grubość wierzchołka"
"generating shift at the lower allowance":
  "przesunięcie obróbkowe przy dolnej odchyłce"
"Where the involute starts. Without undercut or protuberance this is sqrt(d_b^2 + (d sin(alpha_t) - 2 m_n (h_fP - x - rho_fP (1 - sin(alpha_n)))/sin(alpha_t))^2); otherwise the generated fillet is intersected with the involute.":
  "Początek ewolwenty. Bez podcięcia i protuberancji jest to sqrt(d_b^2 + (d sin(alpha_t) - 2 m_n (h_fP - x - rho_fP (1 - sin(alpha_n)))/sin(alpha_t))^2); w przeciwnym razie wyznacza się przecięcie krzywej przejściowej z ewolwentą."
"root form diameter":
  "średnica początku ewolwenty"
"largest root form diameter within the allowances":
  "największa średnica początku ewolwenty w granicach odchyłek"
"length of the line of action":
  "długość linii przyporu"
"Contact ends where the involute does.":
  "Przypór kończy się tam, gdzie ewolwenta."
"active root diameter":
  "średnica czynna stóp"
"flank curvature radius at the active root":
  "promień krzywizny boku na średnicy czynnej stóp"
"active tip diameter":
  "średnica czynna wierzchołków"
"path of contact":
  "odcinek przyporu"
"transverse contact ratio":
  "czołowy wskaźnik zazębienia"
"common face width":
  "wspólna szerokość wieńców"
"Of one helix.":
  "Dla jednej połowy uzębienia."
"total contact ratio":
  "całkowity wskaźnik zazębienia"
"specific sliding at the root":
  "poślizg względny w stopie"
"specific sliding at the tip":
  "poślizg względny na wierzchołku"
"A tip relief is long: it runs from the outer point of single contact, and over at least a tenth of the path.":
  "Modyfikacja głowy jest długa: biegnie od zewnętrznego punktu jednoparowego przyporu, przez co najmniej dziesiątą część odcinka przyporu."
"diameter at which the unrelieved involute ends":
  "średnica końca niemodyfikowanej ewolwenty"
"load per face width":
  "obciążenie na jednostkę szerokości"
"theoretical single stiffness":
  "teoretyczna sztywność jednej pary zębów"
"1 for solid gears.":
  "1 dla kół pełnych."
"gear blank factor":
  "współczynnik budowy koła"
"basic rack factor":
  "współczynnik zarysu odniesienia"
"mesh stiffness along the face":
  "sztywność zazębienia wzdłuż szerokości"
"mass on the line of action, per face width":
  "masa na linii przyporu, na jednostkę szerokości"
"start of the resonance range":
  "początek zakresu rezonansowego"
"base pitch deviation":
  "odchyłka podziałki zasadniczej"
"profile form deviation":
  "odchyłka kształtu zarysu"
"tip relief from running in":
  "modyfikacja głowy wskutek docierania"
"A relief counts only in classes 5 and finer.":
  "Modyfikację uwzględnia się tylko w klasie 5 i dokładniejszych."
"mismatch of tip relief and deflection":
  "niedopasowanie modyfikacji głowy do ugięcia"
"running-in allowance of the pitch":
  "dotarcie odchyłki podziałki"
"running-in allowance of the profile":
  "dotarcie odchyłki zarysu"
"profile deviation over deflection":
  "stosunek odchyłki zarysu do ugięcia"
"Rules of thumb for case-hardened steel, scaled to these materials. The rating does not use them.":
  "Reguły praktyczne dla stali nawęglanej, przeliczone na te materiały. Obliczenia sprawdzające z nich nie korzystają."
"permitted load of the flanks":
  "dopuszczalne obciążenie boków zębów"
"permitted load of the roots":
  "dopuszczalne obciążenie stóp zębów"
"At least so large that the face is 0.8 of the pinion's diameter.":
  "Co najmniej taka, aby szerokość wieńca wynosiła 0,8 średnicy zębnika."
"pinion diameter":
  "średnica zębnika"
"pinion teeth":
  "liczba zębów zębnika"
"module":
  "moduł"
"first-pass constant":
  "stała wstępna"
"The deviations are random, so the larger tolerance stands for them all. It is taken with both signs.":
  "Odchyłki są losowe, więc zastępuje je większa z tolerancji. Bierze się ją z oboma znakami."
"misalignment from manufacture":
  "niedoleganie zębów od błędów wykonania"
"The peak of {} slices over their mean, for the worse sign of f_ma.":
  "Stosunek największego do średniego obciążenia {1} warstw, dla gorszego znaku f_ma."
"face load factor, input {}":
  "współczynnik rozkładu obciążenia wzdłuż linii styku, obroty wejścia {1}"
"Along the face under an even load, from shafts, bearings, housing, heat, modifications and f_ma.":
  "Wzdłuż szerokości przy równomiernym obciążeniu: od wałów, łożysk, korpusu, temperatury, modyfikacji i f_ma."
"initial misalignment":
  "początkowe niedoleganie zębów"
"running-in allowance of the helix":
  "dotarcie odchyłki linii zęba"
"That for the input turning {}.":
  "Dla obrotów wejścia {1}."
"Evening the load: either one or the other":
  "Wyrównanie obciążenia: jeden sposób albo drugi"
"Give it as shafts.{}.eccentricity: [towards the mesh of stage {}, a quarter turn clockwise from there], seen from the first bearing.":
  "Podaj jako shafts.{1:=}.eccentricity: [ku zazębieniu stopnia {2}, ćwierć obrotu dalej w prawo], patrząc od pierwszego łożyska."
"e_best tilts the shaft by {} mrad, more than its bearings allow; modify the helix instead.":
  "e_best pochyla wał o {1} mrad, więcej niż pozwalają łożyska; zamiast tego zmodyfikuj linię zęba."
"best offset of the second bearing":
  "najlepsze przesunięcie drugiego łożyska"
"face load factor with that offset":
  "współczynnik rozkładu obciążenia przy tym przesunięciu"
"best {}":
  "najlepsza {1}"
"Give it as pinion.{}.":
  "Podaj jako pinion.{1:=}."
"face load factor with that modification":
  "współczynnik rozkładu obciążenia przy tej modyfikacji"
"reference line velocity":
  "prędkość obwodowa na średnicy podziałowej"
"The two halves of a double helical gear cancel.":
  "Siły obu połówek koła daszkowego znoszą się."
"tangential force on the working circle":
  "siła obwodowa na okręgu tocznym"
"radial force on the working circle":
  "siła promieniowa na okręgu tocznym"
"normal diametral pitch":
  "diametral pitch normalny"
"number of helices":
  "liczba połówek uzębienia"
"gap between the helices":
  "rowek między połówkami uzębienia"
"Dimensions (ISO 21771)":
  "Wymiary (ISO 21771)"
"the gears cannot mesh; keep the sum of the shifts {}":
  "koła nie mogą się zazębiać; utrzymaj sumę przesunięć {1}"
"above":
  "powyżej"
"below":
  "poniżej"
"no profile shift reaches it: these gears stand {} mm apart when unshifted; change it, or the teeth, module or helix angle":
  "nie osiąga jej żadne przesunięcie zarysu: zerowa odległość osi tych kół to {1} mm; zmień ją albo liczby zębów, moduł lub kąt pochylenia"
"needs profile shifts that sum to {}, not {}; leave out one profile_shift, or the centre distance":
  "wymaga sumy przesunięć {1}, a nie {2}; pomiń jeden klucz profile_shift albo odległość osi"
"the shift that is given":
  "podane przesunięcie"
"split of the profile shift":
  "podział przesunięcia zarysu"
"by ratio and undercut":
  "według przełożenia i podcięcia"
"Teeth as cut, with their thickness allowances":
  "Zęby po obróbce, z odchyłkami grubości"
"generating shift at the upper allowance":
  "przesunięcie obróbkowe przy górnej odchyłce"
"root diameter at the lower allowance":
  "średnica stóp przy dolnej odchyłce"
"normal tip thickness at the lower allowance":
  "normalna grubość wierzchołka przy dolnej odchyłce"
"root form diameter at the lower allowance":
  "średnica początku ewolwenty przy dolnej odchyłce"
"root form diameter at the upper allowance":
  "średnica początku ewolwenty przy górnej odchyłce"
"protuberance":
  "protuberancja"
"check the tip diameter, the shifts and the centre distance":
  "sprawdź średnicę wierzchołków, przesunięcia i odległość osi"
"lies inside the base circle, {} mm; {}":
  "leży wewnątrz okręgu zasadniczego, {1} mm; {2}"
"leaves no flank; {}":
  "nie zostawia boku zęba; {1}"
"puts the root circle below the axis; raise it":
  "umieszcza okrąg stóp poniżej osi; zwiększ tę wartość"
"leaves no flank at a shift of {}: the tip diameter is {} mm and the involute starts at {} mm; check the tip diameter, the shifts, the centre distance and the tool":
  "nie zostawia boku zęba przy przesunięciu {1}: średnica wierzchołków to {2} mm, a ewolwenta zaczyna się na {3} mm; sprawdź średnicę wierzchołków, przesunięcia, odległość osi i narzędzie"
"diameter of mid-flank, where gauges should touch":
  "średnica środka boku zęba, gdzie powinien stykać się przyrząd"
"number of teeth spanned":
  "liczba zębów objętych pomiarem"
"span":
  "długość pomiarowa"
"span limits":
  "wymiary graniczne długości pomiarowej"
"diameter at which the span touches":
  "średnica styku przy pomiarze przez zęby"
"pressure angle at the ball's centre":
  "kąt zarysu w środku kulki"
"size over balls":
  "wymiar przez kulki"
"ball limits":
  "wymiary graniczne przez kulki"
"A helical gear with an odd number of teeth takes three pins, which gives twice the radial size.":
  "Koło skośne o nieparzystej liczbie zębów mierzy się trzema wałeczkami, co daje podwojony wymiar promieniowy."
"size over pins":
  "wymiar przez wałeczki"
"diameter at which the ball touches":
  "średnica styku kulki"
"In the normal section, at the reference cylinder.":
  "W przekroju normalnym, na walcu podziałowym."
"chordal thickness":
  "grubość zęba po cięciwie"
"chord limits":
  "wymiary graniczne cięciwy"
"From the nominal tip diameter.":
  "Od nominalnej średnicy wierzchołków."
"chordal height":
  "wysokość pomiarowa cięciwy"
"[upper, lower]":
  "[górna; dolna]"
"{}'s span, {}":
  "długość pomiarowa {1:of}, {2}"
"{}'s size over balls, {}":
  "wymiar przez kulki {1:of}, {2}"
"{}'s size over pins, {}":
  "wymiar przez wałeczki {1:of}, {2}"
"{}'s chordal thickness, {}":
  "grubość po cięciwie {1:of}, {2}"
"does not touch the flanks; try {} mm":
  "nie styka się z bokami zębów; spróbuj {1} mm"
"ball or pin diameter":
  "średnica kulki lub wałeczka"
"Touches near mid-flank and clears the tips.":
  "Styka się blisko środka boku i wystaje ponad wierzchołki."
"The {}'s {} cannot be measured, and is left off the drawing: {}.":
  "{2} {1:of} nie daje się zmierzyć i nie figuruje na rysunku: {3}."
"the anvils miss the unrelieved involute; change span_teeth":
  "talerzyki nie trafiają w niemodyfikowaną ewolwentę; zmień span_teeth"
"it needs a face width of {} mm":
  "wymaga szerokości wieńca {1} mm"
"size over balls or pins":
  "wymiar przez kulki lub wałeczki"
"they miss the unrelieved involute; change ball_diameter":
  "nie trafiają w niemodyfikowaną ewolwentę; zmień ball_diameter"
"they sink below the tips; enlarge ball_diameter":
  "chowają się poniżej wierzchołków; zwiększ ball_diameter"
"they rest on the root; enlarge ball_diameter":
  "opierają się o dno wrębu; zwiększ ball_diameter"
"three pins need a face wider than the axial pitch":
  "trzy wałeczki wymagają wieńca szerszego niż podziałka osiowa"
"the reference circle is off the unrelieved involute":
  "okrąg podziałowy leży poza niemodyfikowaną ewolwentą"
"mean tangential load":
  "średnie obciążenie obwodowe"
"bending term of the pinion's shaft":
  "człon zginania wału zębnika"
"misalignment from bending and twist of the pinion":
  "niedoleganie od zginania i skręcania zębnika"
"larger helix slope tolerance in class 5":
  "większa tolerancja położenia linii zęba w klasie 5"
"least initial misalignment":
  "najmniejsze początkowe niedoleganie"
"For a contact pattern that is verified to be favourable.":
  "Dla potwierdzonego, korzystnego śladu współpracy."
"effective misalignment":
  "efektywne niedoleganie zębów"
"Above 2, part of the face carries no load.":
  "Powyżej 2 część szerokości wieńca nie przenosi obciążenia."
"exponent of the face load factor":
  "wykładnik współczynnika rozkładu obciążenia"
"load for the transverse factors":
  "obciążenie do współczynników rozkładu wzdłuż odcinka przyporu"
"deviation that disturbs the load sharing":
  "odchyłka zaburzająca rozdział obciążenia"
"midway between its bearings":
  "w połowie między łożyskami"
"No offset.":
  "Bez przesunięcia."
"layout of the pinion's shaft":
  "układ wału zębnika"
"pinion stiffens its shaft":
  "zębnik usztywnia wał"
"bearing span":
  "rozstaw łożysk"
"offset of the pinion":
  "przesunięcie zębnika"
"shaft diameter":
  "średnica wału"
"constant of the shaft's layout":
  "stała układu wału"
"helix modification":
  "modyfikacja linii zęba"
"contact pattern verified":
  "ślad współpracy potwierdzony"
"share of f_sh that the helix modification leaves":
  "część f_sh pozostająca po modyfikacji linii zęba"
"share of f_ma that the helix modification leaves":
  "część f_ma pozostająca po modyfikacji linii zęba"
"lies outside the bearings; for an overhung pinion, add `arrangement: c`":
  "leży poza łożyskami; dla zębnika wysięgowego dodaj `arrangement: c`"
"The pinion's offset is 0.3 of the span or more, which is outside the range of method C for K_Hbeta.":
  "Przesunięcie zębnika wynosi co najmniej 0,3 rozstawu łożysk, co wykracza poza zakres metody C dla K_Hbeta."
"The pinion is taken to sit between its bearings, offset towards the driven end; give `arrangement`.":
  "Przyjęto zębnik między łożyskami, przesunięty ku końcowi napędzanemu; podaj `arrangement`."
"0.5 where the tip relief matches the deflection.":
  "0,5, gdy modyfikacja głowy odpowiada ugięciu."
"share of the deviation that counts":
  "uwzględniana część odchyłki"
"micropitting":
  "mikropitting"
"flank fracture":
  "pękanie boków zębów"
"tip relief":
  "modyfikacja głowy zęba"
"zone factor":
  "współczynnik strefy styku"
"helix angle factor":
  "współczynnik pochylenia linii zęba"
"stress ratio at the inner point of single contact":
  "stosunek naprężeń w wewnętrznym punkcie jednoparowego przyporu"
"single contact factor":
  "współczynnik jednoparowego przyporu"
"plain single contact factor":
  "podstawowy współczynnik jednoparowego przyporu"
"A surface-hardened pinion on a wheel of structural or through-hardened steel.":
  "Zębnik utwardzony powierzchniowo z kołem ze stali konstrukcyjnej lub ulepszonej cieplnie."
"Both gears through-hardened.":
  "Oba koła ulepszone cieplnie."
"1.2 for unmodified flanks. Give 1.07 for modifications from experience, 1.0 from a 3D analysis.":
  "1,2 dla boków bez modyfikacji. Podaj 1,07 dla modyfikacji dobranych z doświadczenia, 1,0 z analizy 3D."
"factor of the flank modification":
  "współczynnik modyfikacji boków"
"single contact factor of the pinion":
  "współczynnik jednoparowego przyporu zębnika"
"single contact factor of the wheel":
  "współczynnik jednoparowego przyporu koła"
"No work hardening is credited to this pairing of materials.":
  "Dla tego skojarzenia materiałów nie uwzględnia się umocnienia zgniotem."
"No work hardening is credited without the materials' hardness.":
  "Bez twardości materiałów nie uwzględnia się umocnienia zgniotem."
"addendum of the basic rack, in modules":
  "wysokość głowy zarysu odniesienia, w modułach"
"dedendum of the basic rack, in modules":
  "wysokość stopy zarysu odniesienia, w modułach"
"root radius of the basic rack, in modules":
  "promień stopy zarysu odniesienia, w modułach"
"must be smaller than the pressure angle":
  "musi być mniejszy od kąta zarysu"
"residual protuberance, pr - q":
  "pozostała protuberancja, pr - q"
"protuberance angle":
  "kąt protuberancji"
"grinding stock":
  "naddatek na szlifowanie"
"'{}' is not in the table of racks; {}":
  "„{1:=}” nie występuje w tablicy zarysów odniesienia; {2}"
"the tool would be pointed; keep the dedendum below {}":
  "narzędzie byłoby zaostrzone; utrzymaj dedendum poniżej {1}"
"the tool's tip has no room for root_radius {}; give {} or less":
  "na wierzchołku narzędzia nie ma miejsca na root_radius {1}; podaj najwyżej {2}"
"The default root radius {} does not fit this rack; {} is used.":
  "Domyślny promień stopy {1} nie mieści się w tym zarysie; przyjęto {2}."
"needs a tip_relief; give one, or remove this key":
  "wymaga tip_relief; podaj go albo usuń ten klucz"
"mesh load factor":
  "współczynnik podziału obciążenia na zazębienia"
"1 for a single mesh.":
  "1 dla pojedynczego zazębienia."
"Stiffness and dynamic factor (ISO 6336-1, method B)":
  "Sztywność i współczynnik dynamiczny (ISO 6336-1, metoda B)"
"Face load factors ({})":
  "Rozkład obciążenia wzdłuż linii styku ({1})"
"in slices, on the real shafts":
  "w warstwach, na rzeczywistych wałach"
"ISO 6336-1, method C":
  "ISO 6336-1, metoda C"
"helix":
  "linia zęba"
"Transverse load factors (ISO 6336-1, method B)":
  "Rozkład obciążenia wzdłuż odcinka przyporu (ISO 6336-1, metoda B)"
"Pitting (ISO 6336-2, method B)":
  "Wytrzymałość stykowa (ISO 6336-2, metoda B)"
"Tooth root (ISO 6336-3, method B)":
  "Wytrzymałość stopy zęba (ISO 6336-3, metoda B)"
"the stiffness formula":
  "wzór na sztywność"
"the formula for Y_S":
  "wzór na Y_S"
"wear or scuffing may decide, and neither is rated":
  "decydować może zużycie lub zatarcie, a tych nie sprawdzono"
"With a transverse contact ratio above 2, Z_B and Z_D are outside their formula's range.":
  "Przy czołowym wskaźniku zazębienia powyżej 2 współczynniki Z_B i Z_D leżą poza zakresem wzoru."
"K_Hbeta = {}: only part of the face carries load. A narrower face, a finer accuracy or a helix modification would even it.":
  "K_Hbeta = {1}: obciążenie przenosi tylko część szerokości wieńca. Wyrówna je węższy wieniec, wyższa dokładność lub modyfikacja linii zęba."
"A tip relief of {} um does not match the teeth's deflection of {} um, as compensating_relief claims; K_Halpha and K_Falpha are then too low.":
  "Modyfikacja głowy {1} µm nie odpowiada ugięciu zębów {2} µm, wbrew compensating_relief; K_Halpha i K_Falpha są wtedy za małe."
"rating.{} is not used: K_Hbeta comes from the real shafts.":
  "Klucz rating.{1:=} nie jest używany: K_Hbeta wynika z rzeczywistych wałów."
"One shaft of a double helical pair must float along its axis; the bearings here locate both.":
  "Jeden wał przekładni daszkowej musi mieć swobodę osiową; tutaj łożyska ustalają oba."
"The rating counts on a helix modification that the solids lack; give its crowning or helix_correction.":
  "Obliczenia zakładają modyfikację linii zęba, której bryły nie mają; podaj crowning lub helix_correction."
"The helix modification is modelled, but K_Hbeta ignores it; add `shafts`, or rating.helix_modification.":
  "Modyfikacja linii zęba jest w modelu, ale K_Hbeta jej nie uwzględnia; dodaj `shafts` albo rating.helix_modification."
"rating.temperature_difference is not used: it needs `shafts`.":
  "Klucz rating.temperature_difference nie jest używany: wymaga `shafts`."
"virtual contact ratio":
  "zastępczy wskaźnik zazębienia"
"diameter of the outer point of single contact":
  "średnica zewnętrznego punktu jednoparowego przyporu"
"The rim is taken at its thinnest, over the corner of a keyway.":
  "Przyjęto najcieńsze miejsce wieńca, nad narożem rowka wpustowego."
"rim thickness factor":
  "współczynnik grubości wieńca"
"Below 1 only for class 4 or finer with a tip relief that matches the deflection.":
  "Poniżej 1 tylko dla klasy 4 lub dokładniejszej, z modyfikacją głowy odpowiadającą ugięciu."
"deep tooth factor":
  "współczynnik zębów wysokich"
"face width at the root":
  "szerokość wieńca u stopy"
"nominal root stress":
  "nominalne naprężenie w stopie"
"root stress":
  "naprężenie w stopie"
"Give a finer `accuracy`, or crown the teeth and say so in rating.helix_modification":
  "Podaj wyższą dokładność w `accuracy` albo nadaj zębom beczułkowatość i zapisz to w rating.helix_modification"
"Give a finer `accuracy`, or a helix_angle":
  "Podaj wyższą dokładność w `accuracy` albo helix_angle"
"is missing; a protuberance belongs to one tool, so give its module":
  "brak wartości; protuberancja należy do konkretnego narzędzia, więc podaj jego moduł"
"helix {}":
  "pochylenie {1}"
"double helical":
  "daszkowa"
"The peak of {} times the load is not rated for this stage; its method has none.":
  "Obciążenie szczytowe równe {1} obciążenia nominalnego nie jest sprawdzane w tym stopniu; jego metoda tego nie obejmuje."
"speed":
  "prędkość obrotowa"
"amount":
  "wielkość"
"stages":
  "stopnie"
"roller diameter":
  "średnica rolki"
"inner width":
  "szerokość wewnętrzna"
"plate depth":
  "wysokość płytki"
"transverse pitch":
  "rozstaw rzędów"
"links for that distance":
  "liczba ogniw dla tej odległości"
"With the chain taut; mount it a little shorter, for the sag.":
  "Przy napiętym łańcuchu; zamontować nieco bliżej, dla zwisu."
"least centre distance":
  "najmniejsza odległość osi"
"size over pins of the roller's diameter":
  "wymiar przez wałeczki o średnicy rolki"
"largest diameter beside the teeth":
  "największa średnica obok zębów"
"tooth width":
  "szerokość zęba"
"chain speed":
  "prędkość łańcucha"
"circuits of the chain":
  "częstość obiegów łańcucha"
"Of a level span that sags by 2 % of its length.":
  "Dla poziomej gałęzi o zwisie 2 % jej długości."
"pull from the sag":
  "siła od zwisu"
"pull in the tight side":
  "siła w cięgnie czynnym"
"safety against breaking":
  "współczynnik bezpieczeństwa na zerwanie"
"pressure in the joints":
  "nacisk w przegubach"
"joint pressure safety":
  "bezpieczeństwo na nacisk w przegubach"
"Against their impact on the small sprocket. ANSI B29.1, for about 15,000 h, 100 links and good oiling.":
  "Ze względu na uderzenia o małe koło. ANSI B29.1, dla około 15 000 h, 100 ogniw i dobrego smarowania."
"power that the rollers bear":
  "moc dopuszczalna dla rolek"
"Against fatigue, to ANSI B29.1.":
  "Ze względu na zmęczenie, według ANSI B29.1."
"power that the plates bear":
  "moc dopuszczalna dla płytek"
"roller impact safety":
  "bezpieczeństwo rolek na uderzenia"
"plate fatigue safety":
  "bezpieczeństwo zmęczeniowe płytek"
"safety against breaking under the peak":
  "bezpieczeństwo na zerwanie przy obciążeniu szczytowym"
"load on each shaft":
  "obciążenie każdego wału"
"'{}' is no designation of ISO 606; write one such as 12B-1, with 1 to 3 strands":
  "„{1:=}” nie jest oznaczeniem wg ISO 606; wpisz na przykład 12B-1, z liczbą rzędów od 1 do 3"
"chain":
  "łańcuch"
"strands":
  "liczba rzędów"
"{} sprocket's {}":
  "koło łańcuchowe {1}: {2}"
"roller chain":
  "łańcuch rolkowy"
"ISO 606 {}-{}, {} links":
  "ISO 606 {1}-{2}, liczba ogniw {3}"
"the chain's life":
  "trwałość łańcucha"
"galling":
  "zacieranie przegubów"
"the sprockets' strength":
  "wytrzymałość kół łańcuchowych"
"its breaking load, joint pressure and the fatigue limits of ANSI B29.1":
  "siła zrywająca, naciski w przegubach i granice zmęczenia według ANSI B29.1"
"links":
  "liczba ogniw"
"centre distance as wished":
  "żądana odległość osi"
"The nearest even number.":
  "Najbliższa liczba parzysta."
"lets the sprockets touch; they need well over {} mm, or {} links":
  "powoduje zetknięcie kół; potrzeba znacznie ponad {1} mm lub {2} ogniw"
"wrap":
  "kąt opasania"
"move the sprockets apart":
  "rozsuń koła łańcuchowe"
"The centre distance is under the usual least of {} mm.":
  "Odległość osi jest mniejsza od zwykle przyjmowanego minimum, {1} mm."
"The centre distance is far from the usual 30 to 50 pitches.":
  "Odległość osi daleko odbiega od typowych 30 do 50 podziałek."
"An odd number of links needs a cranked one, which is weaker than rated here.":
  "Nieparzysta liczba ogniw wymaga ogniwa wygiętego, słabszego niż tu przyjęto."
"A sprocket of fewer than 15 teeth runs roughly, and wears the joints faster than rated.":
  "Koło o mniej niż 15 zębach pracuje nierówno i zużywa przeguby szybciej, niż obliczono."
"A worn chain climbs a sprocket of more than 120 teeth.":
  "Zużyty łańcuch wspina się na koło o ponad 120 zębach."
"Rating":
  "Sprawdzenie nośności"
"the table has none for this chain":
  "tablica nie podaje wartości dla tego łańcucha"
"breaking load":
  "siła zrywająca"
"mass of the chain":
  "masa łańcucha"
"Several strands share the load unevenly, and count for less.":
  "Kilka rzędów dzieli obciążenie nierówno, więc liczą się mniej."
"bearing area":
  "powierzchnia przegubu"
"permissible joint pressure":
  "dopuszczalny nacisk w przegubach"
"{} at {} rpm":
  "{1} przy {2} obr/min"
"1 for a well oiled, level drive with adjustable centres, in one shift. Give more for worse conditions.":
  "1 dla dobrze smarowanej, poziomej przekładni z regulacją odległości osi, przy pracy jednozmianowej. W gorszych warunkach podaj więcej."
"factor of the conditions":
  "współczynnik warunków pracy"
"take a larger chain, more strands or more teeth":
  "weź większy łańcuch, więcej rzędów lub więcej zębów"
"breaking safety":
  "bezpieczeństwo na zerwanie"
"How many strands' worth of load they carry.":
  "Ilu rzędom odpowiada przenoszone obciążenie."
"strand factor":
  "współczynnik liczby rzędów"
"lengthen the chain":
  "wydłuż łańcuch"
"The chain runs at {} m/s; ask its maker.":
  "Prędkość łańcucha wynosi {1} m/s; skonsultuj ją z producentem."
"take more strands of a smaller pitch, more teeth, or a lower speed":
  "weź więcej rzędów o mniejszej podziałce, więcej zębów albo mniejszą prędkość"
"The plates may tire: by the limit of the A series, their safety is {}. Take a larger chain, or give the maker's rating as rating.factors.P_plate.":
  "Płytki mogą ulec zmęczeniu: według granicy dla serii A ich bezpieczeństwo wynosi {1}. Weź większy łańcuch albo podaj moc według producenta jako rating.factors.P_plate."
"The rollers' limit holds for 100 links and 15,000 h; for this chain and life their safety is nearer {}. Lengthen the chain, or ask its maker.":
  "Granica dla rolek dotyczy 100 ogniw i 15 000 h; dla tego łańcucha i tej trwałości ich bezpieczeństwo jest bliższe {1}. Wydłuż łańcuch albo zapytaj producenta."
"peak load over nominal load":
  "stosunek obciążenia szczytowego do nominalnego"
"take a larger chain, or limit the peak":
  "weź większy łańcuch albo ogranicz obciążenie szczytowe"
"largest ratio of the pulls":
  "największy stosunek sił w cięgnach"
"bending stress":
  "naprężenie zginające"
"centrifugal stress":
  "naprężenie od siły odśrodkowej"
"At which the belt would slip just as its tight side reaches the limit.":
  "Przy nim pas wpada w poślizg dokładnie wtedy, gdy cięgno czynne osiąga granicę."
"initial stress":
  "naprężenie wstępne"
"useful stress at which the belt slips":
  "naprężenie użyteczne na granicy poślizgu"
"For the grip, or for the strength.":
  "Ze względu na sprzężenie cierne albo wytrzymałość."
"width that is needed":
  "wymagana szerokość"
"initial pull in each side":
  "napięcie wstępne każdego cięgna"
"centrifugal pull":
  "napięcie od siły odśrodkowej"
"F_1 holds the centrifugal pull.":
  "F_1 zawiera napięcie od siły odśrodkowej."
"greatest stress":
  "największe naprężenie"
"safety against slipping":
  "współczynnik bezpieczeństwa na poślizg"
"leaves the belt no room; make it well over {} mm":
  "nie zostawia miejsca na pas; podaj znacznie ponad {1} mm"
"width of the belt":
  "szerokość pasa"
"A crossed belt twists and rubs; keep the centre distance above {} mm.":
  "Pas skrzyżowany skręca się i ociera; utrzymaj odległość osi powyżej {1} mm."
"Leaves the belt room to wander.":
  "Zostawia pasowi miejsce na zbaczanie."
"width of the pulleys":
  "szerokość kół"
"is far more than a belt can follow; give the height of the middle over the edges":
  "jest o wiele większa, niż pas może przyjąć; podaj wysokość środka nad krawędziami"
"flat belt":
  "pas płaski"
"{} x {}, {} long when tensioned":
  "{1} x {2}, długość po napięciu {3}"
"the belt's life, bending frequency and joint":
  "trwałość, częstość zginania i złącze pasa"
"the pulleys' strength":
  "wytrzymałość kół pasowych"
"{}flat belt":
  "pas płaski {1}"
"crossed":
  "skrzyżowany"
"the capstan equation":
  "wzór Eulera"
"belt":
  "pas"
"density":
  "gęstość"
"friction":
  "tarcie"
"{} of the belt":
  "{1} pasa"
"permissible stress":
  "naprężenie dopuszczalne"
"bending modulus":
  "moduł sprężystości przy zginaniu"
"smaller diameter":
  "mniejsza średnica"
"enlarge the pulleys, or take a thinner belt":
  "powiększ koła albo weź cieńszy pas"
"A pull of {} N/mm, times a pulley factor of {}, over the thickness.":
  "Napięcie {1} N/mm razy współczynnik koła {2}, przez grubość."
"The pulley factor covers it.":
  "Uwzględnia to współczynnik koła."
"is missing; give it, or a duty":
  "brak wartości; podaj ją albo obciążenie"
"no width up to {} mm carries the load; take a stronger belt, or other pulleys":
  "żadna szerokość do {1} mm nie przenosi obciążenia; weź mocniejszy pas albo inne koła"
"slip safety":
  "bezpieczeństwo na poślizg"
"widen the belt, enlarge the pulleys, or raise initial_stress":
  "poszerz pas, powiększ koła albo zwiększ initial_stress"
"widen the belt, enlarge the pulleys, or lower initial_stress":
  "poszerz pas, powiększ koła albo zmniejsz initial_stress"
"strength safety":
  "bezpieczeństwo wytrzymałościowe"
"The belts wrap less than 120 deg; move the pulleys apart.":
  "Kąt opasania jest mniejszy niż 120°; rozsuń koła."
"The rims run at {} m/s; check the pulleys' strength, and balance them.":
  "Prędkość wieńców wynosi {1} m/s; sprawdź wytrzymałość kół i wyważ je."
"relative radius":
  "promień zastępczy"
"length of contact":
  "długość styku"
"alpha is 180 deg for plain wheels.":
  "Dla kół gładkich alpha wynosi 180°."
"pressing force":
  "siła docisku"
"The flanks of a groove are flatter than this, but they also slide.":
  "Boki rowka mają mniejszą krzywiznę, ale też się ślizgają."
"Stribeck's pressure":
  "nacisk Stribecka"
"permissible power":
  "moc dopuszczalna"
"centre distance that wheels of these proportions need":
  "odległość osi potrzebna przy tych proporcjach kół"
"width of the wheels":
  "szerokość kół"
"{}friction wheel":
  "koło cierne {1}"
"grooved":
  "rowkowe"
"heat":
  "nagrzewanie"
"the wheels' bodies":
  "korpusy kół"
"angle of the grooves":
  "kąt rowków"
"Wheels wider than 0.4 of the centre distance seldom touch evenly.":
  "Koła szersze niż 0,4 odległości osi rzadko stykają się równomiernie."
"is far too deep for these wheels; {} mm would suit":
  "jest o wiele za duża dla tych kół; odpowiednie byłoby {1} mm"
"number of grooves":
  "liczba rowków"
"working depth":
  "głębokość czynna"
"More than 5 grooves share the load unevenly.":
  "Więcej niż 5 rowków dzieli obciążenie nierówno."
"pitch of the grooves":
  "podziałka rowków"
"Leaves a land and a clearance at the bottom.":
  "Zostawia łysinkę i luz na dnie."
"permissible pressure":
  "nacisk dopuszczalny"
"pressure safety":
  "bezpieczeństwo na naciski"
"enlarge or widen the wheels":
  "powiększ lub poszerz koła"
"friction drives":
  "przekładnie cierne"
"heat may decide, and is not rated":
  "decydować może nagrzewanie, którego nie sprawdzono"
"lead angle":
  "kąt wzniosu"
"friction angle":
  "kąt tarcia"
"efficiency of the thread":
  "sprawność gwintu"
"The work on the load, over that of the torque in thread and collar.":
  "Praca podnoszenia podzielona przez pracę momentu w gwincie i na podporze."
"efficiency of the jack":
  "sprawność podnośnika"
"slenderness":
  "smukłość"
"Curve c of PN-90/B-03200, which allows for a bent bar, with a design strength of R_e/1.2.":
  "Krzywa c wg PN-90/B-03200, uwzględniająca wygięcie pręta, przy wytrzymałości obliczeniowej R_e/1,2."
"buckling factor":
  "współczynnik wyboczeniowy"
"load that the screw bears":
  "nośność śruby"
"load":
  "obciążenie"
"load with its shocks":
  "obciążenie z nadwyżką dynamiczną"
"least core diameter, for the stress alone":
  "najmniejsza średnica rdzenia, z samego naprężenia"
"compressive stress":
  "naprężenie ściskające"
"With the whole torque in the core.":
  "Przy całym momencie w rdzeniu."
"equivalent stress":
  "naprężenie zastępcze"
"safety against buckling":
  "współczynnik bezpieczeństwa na wyboczenie"
"least height of the nut":
  "najmniejsza wysokość nakrętki"
"pressure on the flanks":
  "nacisk na zwojach"
"In tension, with 30 % more for the torque.":
  "Na rozciąganie, z dodatkiem 30 % na skręcanie."
"least diameter of the nut":
  "najmniejsza średnica nakrętki"
"least safety of the nut's wall and flange":
  "najmniejszy współczynnik bezpieczeństwa ścianki i kołnierza nakrętki"
"length of the handle":
  "długość drążka"
"least diameter of the handle":
  "najmniejsza średnica drążka"
"Around a hole as wide as the nut.":
  "Wokół otworu o średnicy nakrętki."
"least diameter of the base":
  "najmniejsza średnica podstawy"
"screw":
  "śruba"
"nut":
  "nakrętka"
"slope of the spans":
  "pochylenie cięgien"
"wrap of the smaller wheel":
  "kąt opasania mniejszego koła"
"length of the belt":
  "długość pasa"
"At which an open belt has this length.":
  "Przy niej pas otwarty ma tę długość."
"Over two pulleys.":
  "Na dwóch kołach."
"bending frequency":
  "częstość zginania"
"pull in the slack side":
  "siła w cięgnie biernym"
"At rest or running, whichever is more.":
  "Większa z wartości w spoczynku i w ruchu."
"1 for a crossed belt, -1 for an open one":
  "1 dla pasa skrzyżowanego, -1 dla otwartego"
"driving":
  "czynne"
"driven":
  "bierne"
"thread":
  "gwint"
"jack":
  "podnośnik"
"permissible stresses and buckling":
  "naprężenia dopuszczalne i wyboczenie"
"fatigue":
  "zmęczeniowe"
"side loads":
  "obciążenia boczne"
"the head":
  "głowica"
"the housing":
  "korpus"
"Thread {}, 7H/7e.":
  "Gwint {1}, 7H/7e."
"Raised, the screw stands {} mm out of its nut, more than is rated; give that as free_length.":
  "Po wysunięciu śruba wystaje z nakrętki na {1} mm, więcej niż przyjęto w obliczeniach; podaj tę wartość jako free_length."
"is missing; the default is that of {}, so give that of {}":
  "brak wartości; domyślna dotyczy {1:=}, więc podaj wartość dla {2:=}"
"input speed over the screw's":
  "stosunek prędkości wejścia do prędkości śruby"
"diameter of the thread":
  "średnica gwintu"
"core diameter":
  "średnica rdzenia"
"minor diameter of the nut":
  "średnica wewnętrzna gwintu nakrętki"
"major diameter of the nut":
  "średnica zewnętrzna gwintu nakrętki"
"diameter of the core, or of a plain end":
  "średnica rdzenia lub gładkiego czopa"
"lift":
  "wysokość podnoszenia"
"free length":
  "długość swobodna"
"The free_length is less than the lift; is the screw guided?":
  "Wartość free_length jest mniejsza od wysokości podnoszenia; czy śruba jest prowadzona?"
"radius of the collar's friction":
  "promień tarcia na podporze"
"buckling length over free length":
  "współczynnik długości wyboczeniowej"
"friction in the thread":
  "tarcie w gwincie"
"friction at the collar":
  "tarcie na podporze"
"yield strength of the screw":
  "granica plastyczności śruby"
"permissible stress of the screw":
  "naprężenie dopuszczalne śruby"
"permissible stress of the nut":
  "naprężenie dopuszczalne nakrętki"
"permissible pressure on the flanks":
  "dopuszczalny nacisk na zwojach"
"take a finer pitch, or add a brake and `self_locking: false`":
  "weź drobniejszą podziałkę albo dodaj hamulec i `self_locking: false`"
"self-locking: lead angle":
  "samohamowność: kąt wzniosu"
"height of the nut":
  "wysokość nakrętki"
"The threads of so high a nut do not share the load evenly; take a larger screw.":
  "Zwoje tak wysokiej nakrętki nie dzielą obciążenia równo; weź większą śrubę."
"So low a nut guides the screw poorly; {} mm is usual.":
  "Tak niska nakrętka źle prowadzi śrubę; zwykle stosuje się {1} mm."
"nut's diameter":
  "średnica nakrętki"
"flange's diameter":
  "średnica kołnierza"
"flange's height":
  "wysokość kołnierza"
"What S_nut needs, and no less than can be made.":
  "Tyle, ile wymaga S_nut, i nie mniej, niż da się wykonać."
"permissible stress of the handle":
  "naprężenie dopuszczalne drążka"
"diameter of the handle":
  "średnica drążka"
"Rounded up.":
  "Zaokrąglona w górę."
"buckling safety":
  "bezpieczeństwo na wyboczenie"
"take a larger thread, or guide the screw's end":
  "weź większy gwint albo poprowadź koniec śruby"
"screw safety":
  "bezpieczeństwo śruby"
"take a larger thread or a stronger steel":
  "weź większy gwint lub mocniejszą stal"
"flank pressure safety":
  "bezpieczeństwo na nacisk na zwojach"
"raise nut.height, or take a larger thread":
  "zwiększ nut.height albo weź większy gwint"
"nut safety":
  "bezpieczeństwo nakrętki"
"raise nut.height, or take a stronger material":
  "zwiększ nut.height albo weź mocniejszy materiał"
"force of the hand":
  "siła ręki"
"permissible pressure on the ground":
  "dopuszczalny nacisk na podłoże"
"handle safety":
  "bezpieczeństwo drążka"
"raise handle_stress":
  "zwiększ handle_stress"
"The handle is over 1 m long; a thrust bearing would lower collar_friction.":
  "Drążek ma ponad 1 m; łożysko wzdłużne zmniejszyłoby collar_friction."
"The flanks slide at {} m/s; the default nut.permissible_pressure is that of a hand jack.":
  "Prędkość poślizgu zwojów wynosi {1} m/s; domyślne nut.permissible_pressure dotyczy podnośnika ręcznego."
"diameter":
  "średnica"
"holds for one size only; remove it, or give {}":
  "dotyczy tylko jednej wielkości; usuń ten klucz albo podaj {1:=}"
"section":
  "przekrój"
"length":
  "długość"
"width":
  "szerokość"
"screw {}":
  "śruba {1}"
"Midway between the least and the largest, to a tenth.":
  "W połowie między najmniejszą a największą, z dokładnością do 0,1."
"radius of the roller's seat, [least, largest] gap":
  "promień gniazda rolki, wrąb [najmniejszy; największy]"
"angle of the roller's seat, [least, largest] gap":
  "kąt gniazda rolki, wrąb [najmniejszy; największy]"
"radius of the flank, [least, largest] gap":
  "promień boku zęba, wrąb [najmniejszy; największy]"
"'{}' is no designation of a single trapezoidal thread; write one such as Tr 48x8":
  "„{1:=}” nie jest oznaczeniem jednokrotnego gwintu trapezowego; wpisz na przykład Tr 48x8"
"'{}' is not in the table of threads; the nearest are {}":
  "„{1:=}” nie występuje w tablicy gwintów; najbliższe to {2:=}"
"datum width":
  "szerokość podziałowa"
"height above the datum line":
  "wysokość nad linią podziałową"
"depth below the datum line":
  "głębokość pod linią podziałową"
"from the face to the first groove":
  "od czoła do pierwszego rowka"
"least rim under a groove":
  "najmniejsza grubość wieńca pod rowkiem"
"outside diameter":
  "średnica zewnętrzna"
"adjustment of the centre distance, [inwards, outwards]":
  "regulacja odległości osi, [do wewnątrz; na zewnątrz]"
"For pulls that stand as 5 to 1 at half a turn.":
  "Dla stosunku sił 5 do 1 przy opasaniu 180°."
"wrap factor":
  "współczynnik kąta opasania"
"belts that are needed":
  "wymagana liczba pasów"
"initial pull in each belt":
  "napięcie wstępne każdego pasa"
"enlarge the pulleys, or take a smaller section":
  "powiększ koła albo weź mniejszy przekrój"
"would need {} belts; take a larger one, or larger pulleys":
  "wymagałby {1} pasów; weź większy albo większe koła"
"number of belts":
  "liczba pasów"
"So many belts share the load unevenly; take a larger section or pulleys.":
  "Tak wiele pasów dzieli obciążenie nierówno; weź większy przekrój lub większe koła."
"permissible torque, if tensioned for it":
  "dopuszczalny moment, przy odpowiednim napięciu pasów"
"V-belt":
  "pas klinowy"
"{} datum length":
  "{1} (długość podziałowa)"
"tables of classical V-belts":
  "tablice klasycznych pasów klinowych"
"the belts' life":
  "trwałość pasów"
"datum length":
  "długość podziałowa"
"lets the pulleys touch; make it well over {} mm":
  "powoduje zetknięcie kół; podaj znacznie ponad {1} mm"
"length for that distance":
  "długość dla tej odległości"
"this section has {} to {} mm":
  "ten przekrój ma długości od {1} do {2} mm"
"needs a belt of {} mm, and {}; change it, or give `length`":
  "wymaga pasa o długości {1} mm, a {2}; zmień ją albo podaj `length`"
"The nearest of R20.":
  "Najbliższa z ciągu R20."
"has no belt long enough for these pulleys; take a larger one, or give `length`":
  "nie ma dość długiego pasa dla tych kół; weź większy przekrój albo podaj `length`"
"{} mm lets the pulleys touch; give one well over {} mm":
  "{1} mm powoduje zetknięcie kół; podaj znacznie ponad {2} mm"
"share of the length":
  "część długości"
"room to fit the belts":
  "zapas na założenie pasów"
"lengthen the belts":
  "wydłuż pasy"
"The centre distance is outside the usual {} to {} mm.":
  "Odległość osi leży poza typowym zakresem od {1} do {2} mm."
"leaves nothing under the grooves; enlarge it":
  "nie zostawia materiału pod rowkami; powiększ ją"
"is below the {} mm of this section; enlarge it":
  "jest mniejsza niż {1} mm wymagane dla tego przekroju; powiększ ją"
"drives the belt faster than {} m/s; use smaller pulleys":
  "daje prędkość pasa ponad {1} m/s; weź mniejsze koła"
"the table has no rating of this section on {} mm at {} rpm":
  "tablica nie podaje mocy tego przekroju na kole {1} mm przy {2} obr/min"
"With the supplement for the ratio.":
  "Z dodatkiem na przełożenie."
"It holds for the fastest case, and falls in step with the speed.":
  "Dotyczy najszybszego przypadku i maleje proporcjonalnie do prędkości."
"The given P_belt is over twice the table's {} kW; is it that of this belt and pulley?":
  "Podane P_belt ponad dwukrotnie przekracza {1} kW z tablicy; czy dotyczy tego pasa i koła?"
"rating of one belt":
  "moc przenoszona przez jeden pas"
"length factor":
  "współczynnik długości pasa"
"the table has no belt so short":
  "tablica nie ma tak krótkiego pasa"
"mass of a belt":
  "masa pasa"
"belt safety":
  "bezpieczeństwo pasów"
"use more belts, larger pulleys or a larger section":
  "weź więcej pasów, większe koła lub większy przekrój"
"belt speed":
  "prędkość pasa"
"use smaller pulleys":
  "weź mniejsze koła"
"use longer belts or smaller pulleys":
  "weź dłuższe pasy lub mniejsze koła"
"input speed over output speed":
  "przełożenie kinematyczne"
"ratio":
  "przełożenie"
"speed of the rim":
  "prędkość obwodowa wieńca"
"useful pull":
  "siła użyteczna"
"'{}' is not in the table; {}":
  "„{1:=}” nie występuje w tablicy; {2}"
"is one value for the stage; give a single number":
  "ma jedną wartość dla stopnia; podaj jedną liczbę"
"slip":
  "poślizg"
"is missing; {}, so give the maker's {}":
  "brak wartości; {1}, więc podaj daną producenta: {2}"
"efficiency":
  "sprawność"
"The largest of the load cases.":
  "Największa z przypadków obciążenia."
"breaks through the rim; keep it and its keyway well within {} mm":
  "przebija wieniec; zmieść otwór z rowkiem wpustowym z zapasem w {1} mm"
"{} wheel's rim":
  "wieniec {1:of}"
"reduce {}.bore, or thicken the rim":
  "zmniejsz {1:=}.bore albo pogrub wieniec"
"{} wheel's material":
  "materiał {1:of}"
"To order: {} x {}, {}.":
  "Do zamówienia: {1} x {2}, {3}."
"drive":
  "napęd"
"Two figures are driving | driven, unless the name says otherwise.{}":
  "Dwie liczby to koło czynne | bierne, o ile nazwa nie mówi inaczej.{1}"
"resonance speed":
  "prędkość rezonansowa"
"resonance ratio":
  "względna prędkość rezonansowa"
"weight of profile deviations":
  "waga odchyłek zarysu"
"weight of the changing stiffness":
  "waga zmiennej sztywności"
"The fit turns negative above a contact ratio of 11.4, and is held at 0 there.":
  "Aproksymacja staje się ujemna powyżej wskaźnika zazębienia 11,4 i tam przyjmuje się 0."
"weight of the changing stiffness in resonance":
  "waga zmiennej sztywności w rezonansie"
"weight of profile deviations above resonance":
  "waga odchyłek zarysu powyżej rezonansu"
"share of the static force above resonance":
  "udział siły statycznej powyżej rezonansu"
"The pinion runs at {} times the resonance speed of the mesh, where K_v is uncertain; change the speed or the number of teeth.":
  "Zębnik pracuje przy {1} prędkości rezonansowej zazębienia, gdzie K_v jest niepewny; zmień prędkość lub liczbę zębów."
"'{}' is not in the table of fits; use {} in grades 5 to 13":
  "„{1:=}” nie występuje w tablicy pasowań; użyj {2:=} w klasach od 5 do 13"
"the table holds {} up to {} mm, not for {} mm":
  "tablica podaje {1} do {2} mm, a nie dla {3} mm"
"relative radius of curvature at the pitch point":
  "zastępczy promień krzywizny w biegunie zazębienia"
"Niemann and Winter, with Ra = Rz/6. It holds for mineral oil, and errs on the safe side for synthetics.":
  "Według Niemanna i Wintera, z Ra = Rz/6. Dotyczy oleju mineralnego; dla syntetycznych błąd jest po stronie bezpiecznej."
"mean coefficient of friction":
  "średni współczynnik tarcia"
"Ohlendorf's form, for a contact ratio of 1 to 2 with the pitch point in single contact. Elsewhere the load counts as spread evenly along the path of contact.":
  "Postać Ohlendorfa, dla wskaźnika zazębienia od 1 do 2 z biegunem w strefie jednoparowej. Poza tym przyjmuje się obciążenie równomierne wzdłuż odcinka przyporu."
"tooth loss factor":
  "współczynnik strat w zazębieniu"
"Tooth friction alone: no bearings, seals or churning.":
  "Tylko tarcie zębów: bez łożysk, uszczelnień i mieszania oleju."
"Runout, flank deviations and heat are left out.":
  "Pominięto bicie, odchyłki boków zębów i nagrzewanie."
"normal backlash within the tolerances, [largest, least]":
  "luz normalny w granicach tolerancji, [największy, najmniejszy]"
"the standard has no fit for grade {}; choose a grade from 5 to 12":
  "norma nie podaje pasowania dla klasy {1}; wybierz klasę od 5 do 12"
"fit {} does not go with grade {}; choose from {}":
  "pasowanie {1} nie występuje z klasą {2}; wybierz spośród {3:=}"
"accuracy grade":
  "klasa dokładności"
"fit":
  "pasowanie"
"Grade":
  "Klasa"
"The tables of accuracy {} hold no tooth thinning for these gears. A backlash of {} mm is assumed; give `backlash`.":
  "Tablice dokładności {1} nie podają pocienienia zębów dla tych kół. Przyjęto luz {2} mm; podaj `backlash`."
"is over half the module; give it in mm, such as 0.1":
  "przekracza pół modułu; podaj wartość w mm, na przykład 0,1"
"raise backlash, or reduce thickness_tolerance, {}":
  "zwiększ backlash albo zmniejsz thickness_tolerance, {1:=}"
"The teeth jam by {} mm at the worst of the default tolerances of their mounting; raise backlash, set it with shims, or tighten {}.":
  "Przy najgorszych domyślnych tolerancjach montażu zęby zakleszczają się o {1} mm; zwiększ backlash, ustaw luz podkładkami albo zaostrz {2:=}."
"The table of least backlash for fit {} does not cover this pair; it is not compared.":
  "Tablica luzów gwarantowanych pasowania {1} nie obejmuje tej pary; porównania nie wykonano."
"least backlash of the fit":
  "luz gwarantowany pasowania"
"The backlash may fall to {} mm, below the {} mm of fit {}.":
  "Luz może spaść do {1} mm, poniżej {2} mm pasowania {3}."
"The tables of accuracy {} hold no value for these gears, so the drawings lack: {}. Give these keys, in um.":
  "Tablice dokładności {1} nie podają wartości dla tych kół, więc na rysunkach brakuje: {2:=}. Podaj te klucze, w µm."
"A hand is given, but no helix or spiral angle, so the teeth are straight.":
  "Podano kierunek pochylenia, ale nie jego kąt, więc zęby są proste."
"{}'s hand":
  "kierunek pochylenia zębów {1:of}"
"The pinion keeps 0.15 clear of undercut, and the ring takes the rest.":
  "Zębnik zachowuje zapas 0,15 od podcięcia, a resztę przejmuje wieniec."
"diameter by which the tables are read":
  "średnica do odczytu z tablic"
"The contact starts 0.01 modules along the line of action above the involute's start, however thin it is cut.":
  "Przypór zaczyna się 0,01 modułu wzdłuż linii przyporu powyżej początku ewolwenty, przy każdej grubości zęba."
"the ring's tip diameter that keeps off its mate's fillet":
  "średnica wierzchołków wieńca omijająca krzywą przejściową koła współpracującego"
"Where the involute starts: as the hob leaves it, and where the rounding of the shaper cutter takes over.":
  "Początek ewolwenty: po frezie ślimakowym oraz tam, gdzie zaczyna działać zaokrąglenie dłutaka."
"Along the ring's tip circle, when the pinion's tip crosses it. Below 0, the tips collide.":
  "Wzdłuż okręgu wierzchołków wieńca, gdy przecina go wierzchołek zębnika. Poniżej 0 wierzchołki zderzają się."
"lead of the ring's tip as the teeth part":
  "wyprzedzenie wierzchołka wieńca przy wyzębianiu"
"Along the pinion's tip circle. Below 0, the tips catch, and it goes in only along its axis.":
  "Wzdłuż okręgu wierzchołków zębnika. Poniżej 0 wierzchołki zaczepiają się i montaż jest możliwy tylko osiowo."
"room to move the pinion in along a radius":
  "zapas na promieniowy montaż zębnika"
"As in ISO 21771, the ring's teeth and diameters and the centre distance are negative in these steps.":
  "Zgodnie z ISO 21771 liczba zębów i średnice wieńca oraz odległość osi są w tych krokach ujemne."
"1 for an internal gear.":
  "1 dla koła o uzębieniu wewnętrznym."
"must be fewer than the ring's; {} would suit":
  "musi być mniejsza niż liczba zębów wieńca; odpowiednia byłaby {1}"
"teeth of the shaper cutter":
  "liczba zębów dłutaka"
"profile shift of the cutter":
  "współczynnik przesunięcia zarysu dłutaka"
"give it fewer teeth, or a profile_shift of {}":
  "daj mu mniej zębów albo profile_shift równe {1}"
"cannot mesh with a ring that is shifted by {}; {}":
  "nie może się zazębiać z wieńcem o przesunięciu {1}; {2}"
"would be pointed; give it more teeth or less shift, or the ring less dedendum":
  "byłby zaostrzony; daj mu więcej zębów lub mniejsze przesunięcie albo wieńcowi mniejszą wysokość stopy"
"the cutter's tip has no room for it; give {} or less":
  "nie mieści się na wierzchołku dłutaka; podaj najwyżej {1}"
"The cutter's tip has no room for the ring's root radius of {}; {} is used.":
  "Na wierzchołku dłutaka nie mieści się promień stopy wieńca {1}; przyjęto {2}."
"The ring's is that of its cutter's tip.":
  "Dla wieńca jest to promień wierzchołka dłutaka."
"A cutter for the ring's usual dedendum would be pointed; the {} of a stock one is used.":
  "Dłutak dla typowej wysokości stopy wieńca byłby zaostrzony; przyjęto wysokość {1}, którą daje dłutak handlowy."
"{}'s root form diameter, shifted {} less":
  "średnica początku ewolwenty {1:of}, przy przesunięciu mniejszym o {2}"
"ring's tips":
  "wierzchołki wieńca"
"shortened by {} mm, to keep off the {}'s fillets":
  "skrócone o {1} mm, aby ominąć krzywe przejściowe {2:of}"
"give the ring more teeth or a negative profile_shift, or shorten the tips":
  "daj wieńcowi więcej zębów lub ujemne profile_shift albo skróć głowy zębów"
"tip interference: lead of the ring's tip":
  "interferencja wierzchołków: wyprzedzenie wierzchołka wieńca"
"The {} cannot be moved into mesh along a radius; slide it in along its axis.":
  "{1:of} nie da się wprowadzić w zazębienie promieniowo; wsuń go wzdłuż osi."
"is pointed at these thickness allowances; reduce its tip_radius":
  "jest zaostrzony przy tych odchyłkach grubości; zmniejsz tip_radius"
"tip diameter of the cutter":
  "średnica wierzchołków dłutaka"
"It reaches d_fE.":
  "Sięga do d_fE."
"which the model lacks; choose a ring.cutter with":
  "czego model nie pokazuje; wybierz ring.cutter, który ma"
"The cutter would trim the ring's tips as it feeds in, {} fewer teeth.":
  "Dłutak ścinałby wierzchołki wieńca przy wgłębianiu, {1} mniej zębów."
"The cutter would round the ring's tips up to a diameter of {} mm, {} more teeth or shift.":
  "Dłutak zaokrągliłby wierzchołki wieńca do średnicy {1} mm, {2} więcej zębów lub większe przesunięcie."
"addendum of the cutter":
  "wysokość głowy dłutaka"
"In modules, less its shift.":
  "W modułach, po odjęciu jego przesunięcia."
"The ring's root needs a special cutter with an addendum of {} modules; for a stock one of {}, give ring.basic_rack.dedendum {}.":
  "Dno wrębu wieńca wymaga specjalnego dłutaka o wysokości głowy {1} modułu; dla handlowego, o wysokości {2}, podaj ring.basic_rack.dedendum {3}."
"leaves no rim; make it well over {} mm":
  "nie zostawia wieńca; podaj znacznie ponad {1} mm"
"outside diameter of the ring":
  "średnica zewnętrzna wieńca"
"ring rim thickness":
  "grubość wieńca koła wewnętrznego"
"enlarge ring.outside_diameter":
  "zwiększ ring.outside_diameter"
"The ring counts as having endless teeth.":
  "Dla wieńca przyjmuje się nieskończoną liczbę zębów."
"Measured on the fillet that the virtual cutter leaves in the virtual ring.":
  "Zmierzone na krzywej przejściowej, którą zastępczy dłutak zostawia w zastępczym wieńcu."
"the ring's root chord, fillet radius, and the chord's distance from the axis":
  "cięciwa stopy wieńca, promień krzywej przejściowej i odległość cięciwy od osi"
"root radius of the rack that stands in for the cutter":
  "promień stopy zębatki zastępującej dłutak"
"auxiliary angle":
  "kąt pomocniczy"
"ring's {}":
  "{1} (wieniec)"
"ring's bending arm":
  "ramię zginania zęba wieńca"
"ring's rim thickness factor":
  "współczynnik grubości wieńca koła wewnętrznego"
"The 2006 edition rates the ring with a fillet of {} mm, where its cutter leaves {} mm; its root is weaker than shown. The 2019 edition takes the real fillet.":
  "Wydanie z 2006 r. liczy wieniec z promieniem stopy {1} mm, a dłutak zostawia {2} mm; stopa jest słabsza, niż pokazano. Wydanie z 2019 r. bierze promień rzeczywisty."
"internal {}":
  "wewnętrzna {1}"
"the mesh":
  "zazębienie"
"The table of K_A is for speed reducers; give a higher application_factor for an increaser.":
  "Tablica K_A dotyczy reduktorów; dla multiplikatora podaj większy application_factor."
"input torque":
  "moment wejściowy"
"input power":
  "moc wejściowa"
"output torque":
  "moment wyjściowy"
"Load":
  "Obciążenie"
"gear ratio":
  "przełożenie geometryczne"
"output speed":
  "prędkość wyjściowa"
"load cycles":
  "liczba cykli obciążenia"
"driving gear":
  "koło czynne"
"input speed":
  "prędkość wejściowa"
"running time in load case {}":
  "czas pracy w przypadku obciążenia {1}"
"life":
  "trwałość"
"From the duty, as it reaches these gears.":
  "Z obciążenia napędu, tak jak dociera do tych kół."
"application factor":
  "współczynnik zastosowania"
"{} driving {}":
  "silnik: {1}; maszyna robocza: {2}"
"For heavy shocks on both sides, K_A = {} is only a least value.":
  "Przy silnych uderzeniach po obu stronach K_A = {1} jest tylko wartością najmniejszą."
"K_A in rating.factors replaces the application factor of the duty.":
  "K_A w rating.factors zastępuje współczynnik zastosowania z obciążenia."
"K_A = {} raises every load case. ISO 6336-6 takes 1, as a spectrum holds the shocks itself.":
  "K_A = {1} zwiększa każdy przypadek obciążenia. ISO 6336-6 przyjmuje 1, bo widmo samo zawiera uderzenia."
"From output torque = input torque * i * eta_z, by iteration.":
  "Z równania moment wyjściowy = moment wejściowy * i * eta_z, iteracyjnie."
"Forces and efficiency":
  "Siły i sprawność"
"no input torque gives it with these losses; give duty.torque instead":
  "przy tych stratach nie daje go żaden moment wejściowy; podaj zamiast niego duty.torque"
"endurance limit for contact stress":
  "granica zmęczenia stykowego"
"endurance limit for root stress":
  "granica zmęczenia stopy zęba"
"yield strength":
  "granica plastyczności"
"Young's modulus":
  "moduł Younga"
"Poisson's ratio":
  "liczba Poissona"
"ISO 6336-5 class {}":
  "ISO 6336-5, klasa {1}"
"is missing; give a treatment, a class or a name":
  "brak wartości; podaj obróbkę cieplną, klasę lub nazwę"
"{}'s material":
  "materiał {1:of}"
"{}'s material quality":
  "jakość materiału {1:of}"
"{}'s hardness":
  "twardość {1:of}"
"The {}'s case_depth is {} modules, where 0.1 to 0.3 is usual.":
  "Wartość case_depth {1:of} to {2} modułu, a typowo wynosi od 0,1 do 0,3."
"The {}'s teeth run at {} m/s, where {} is usual up to {} m/s; scuffing, wear and shocks may decide, and are not rated. Choose a hardened steel.":
  "Zęby {1:of} pracują z prędkością {2} m/s, a {3} stosuje się zwykle do {4} m/s; mogą decydować zatarcie, zużycie i uderzenia, których nie sprawdzono. Wybierz stal utwardzoną."
"{}: {} has limits of its own, which ignore the quality and hardness given.":
  "{1:=}: {2:=} ma własne granice zmęczenia, niezależne od podanej jakości i twardości."
"'{}' is not in the table of materials; {} For another steel or iron, add its `class`, or its `treatment`, `sigma_Hlim` and `sigma_Flim`. The rating is not made for plastics or other metals; to model one, also give its `elastic_modulus`, `poisson_ratio` and `density`.":
  "'{1:=}' nie ma w tabeli materiałów; {2} Dla innej stali lub żeliwa dodaj `class` albo `treatment`, `sigma_Hlim` i `sigma_Flim`. Obliczenia nie są przeznaczone dla tworzyw ani innych metali; aby zamodelować taki materiał, podaj też `elastic_modulus`, `poisson_ratio` i `density`."
"the profile's class '{}' is not known; {}":
  "klasa „{1:=}” z profilu jest nieznana; {2}"
"'{}' is not known; choose from {}":
  "wartość „{1:=}” jest nieznana; wybierz spośród {2:=}"
"does not suit {}; choose from {}":
  "nie pasuje do {1:=}; wybierz spośród {2:=}"
"is missing; a cast iron is GG, GGG, GGG_ferritic or GTS":
  "brak wartości; żeliwo to GG, GGG, GGG_ferritic lub GTS"
"does not suit this material; choose from {}":
  "nie pasuje do tego materiału; wybierz spośród {1:=}"
"is below the {} of quality MQ; add `quality: ML`":
  "jest mniejsza niż {1} wymagane dla jakości MQ; dodaj `quality: ML`"
"Is it sigma_FE, which is twice sigma_Flim?":
  "Czy to nie sigma_FE, dwukrotność sigma_Flim?"
"{}: {} = {} MPa is above the {} MPa of the best {}.{}":
  "{1:=}: {2} = {3} MPa przekracza {4} MPa najlepszego materiału klasy {5:=}.{6}"
"{}: {} is softer than ISO 6336-5 knows for {}.":
  "{1:=}: {2} to mniej, niż ISO 6336-5 przewiduje dla {3:=}."
"its modulus of {} MPa":
  "moduł sprężystości {1} MPa"
"its {} of {} MPa":
  "{1:=} równe {2} MPa"
"{}: {} is far below that of any steel. The method is made for steel and iron, and misses the heat, creep and wear that limit a plastic; do not rely on its safeties.":
  "{1:=}: {2} to znacznie mniej niż w jakiejkolwiek stali. Metoda dotyczy stali i żeliwa, a pomija nagrzewanie, pełzanie i zużycie, które ograniczają tworzywa; nie polegaj na jej współczynnikach bezpieczeństwa."
"{} is calculated with a modulus of {} MPa and a density of {} kg/m^3; give its own elastic_modulus, poisson_ratio and density.":
  "{1:=} obliczono z modułem sprężystości {2} MPa i gęstością {3} kg/m^3; podaj własne elastic_modulus, poisson_ratio i density."
"ISO 6336-5 covers {} to {} for {} of quality {}":
  "ISO 6336-5 obejmuje zakres od {1} do {2} dla {3:=} o jakości {4}"
"{} is too soft: {}; change it, or give {}":
  "{1} to za mało: {2}; zmień tę wartość albo podaj {3:=}"
"{}: {}, so {} counts as {}.":
  "{1:=}: {2}, więc {3} liczy się jako {4}."
"hardness":
  "twardość"
"the profile's hardness '{}' needs a scale: HV, HB or HRC":
  "twardość „{1:=}” z profilu wymaga skali: HV, HB lub HRC"
"{} cannot be converted; give {} to {}":
  "{1} nie daje się przeliczyć; podaj od {2} do {3}"
"Bore":
  "Otwór"
"needs a bore; add `bore` to the {}, or set `keyway: false`":
  "wymaga otworu; dodaj `bore` do {1:of} albo ustaw `keyway: false`"
"a hole's class has capital letters; write {}":
  "pole tolerancji otworu pisze się wielkimi literami; wpisz {1:=}"
"{}'s bore fit":
  "tolerancja otworu {1:of}"
"DIN 6885-1 has keys for bores of {} to {} mm; change the bore or drop the keyway":
  "DIN 6885-1 podaje wpusty dla otworów od {1} do {2} mm; zmień otwór albo zrezygnuj z rowka"
"has no room; keep it below {} mm":
  "nie mieści się; podaj mniej niż {1} mm"
"leaves no wall; make it well over {} mm":
  "nie zostawia ścianki; podaj znacznie ponad {1} mm"
"The {}'s hub has a wall of only {} mm, and its strength is not rated.":
  "Piasta {1:of} ma ściankę tylko {2} mm, a jej wytrzymałości nie sprawdzono."
"is missing; a web needs a hub":
  "brak wartości; tarcza wymaga piasty"
"must be less than the face width, {} mm":
  "musi być mniejsza od szerokości wieńca, {1} mm"
"leaves no rim; keep it well below {} mm":
  "nie zostawia wieńca; podaj znacznie mniej niż {1} mm"
"is the length of the whole part; make it more than {} mm":
  "jest długością całej części; podaj ponad {1} mm"
"reduce {}.bore, thicken the rim, or cut the teeth on the shaft":
  "zmniejsz {1:=}.bore, pogrub wieniec albo natnij zęby na wale"
"{} rim thickness":
  "grubość wieńca {1:of}"
"The {}'s rim is {} mm thick, less than the tooth depth, which weakens the teeth.":
  "Wieniec {1:of} ma grubość {2} mm, mniejszą od wysokości zęba, co osłabia zęby."
"Walther's law, through the viscosities at 40 and 100 degC.":
  "Wzór Walthera, przez lepkości w 40 i 100 °C."
"kinematic viscosity of the warm oil":
  "lepkość kinematyczna rozgrzanego oleju"
"dynamic viscosity of the warm oil":
  "lepkość dynamiczna rozgrzanego oleju"
"oil":
  "olej"
"viscosity at 40 degC":
  "lepkość w 40 °C"
"A power law fitted to the table of {} oils.":
  "Funkcja potęgowa dopasowana do tablicy olejów ({1})."
"viscosity at 100 degC":
  "lepkość w 100 °C"
"the table of oils":
  "tablica olejów"
"give lubricant.viscosity_100 for the losses":
  "podaj lubricant.viscosity_100 do obliczenia strat"
"oil density at 15 degC":
  "gęstość oleju w 15 °C"
"oil expansion":
  "rozszerzalność oleju"
"A {} oil does not last at {} degC: it ages fast above {} degC. Cool the drive, or choose an oil that is made for this heat.":
  "Olej {1} nie wytrzyma w {2} °C: powyżej {3} °C szybko się starzeje. Chłodź przekładnię albo wybierz olej przeznaczony do takiej temperatury."
"A {} oil may not flow at {} degC: many set below {} degC. Heat it, or choose an oil with a lower pour point.":
  "Olej {1} może nie płynąć w {2} °C: wiele krzepnie poniżej {3} °C. Podgrzewaj go albo wybierz olej o niższej temperaturze płynięcia."
"worm":
  "ślimak"
"The output turns at {} rpm, {} % from the {} rpm of duty.output_speed; change the numbers of teeth.":
  "Prędkość wyjściowa wynosi {1} obr/min i odbiega o {2} % od {3} obr/min z duty.output_speed; zmień liczby zębów."
"The product over the stages.":
  "Iloczyn po wszystkich stopniach."
"In load case {}, the heaviest.":
  "W przypadku obciążenia {1}, najcięższym."
"rpm":
  "obr/min"
"output force":
  "siła wyjściowa"
"The product over the stages. Of gears, only a worm stage counts its bearings, seals and oil.":
  "Iloczyn po wszystkich stopniach. Spośród przekładni zębatych tylko ślimakowa uwzględnia łożyska, uszczelnienia i olej."
"power that the second drive gives":
  "moc oddawana przez drugi napęd"
"All the power that leaves, over all that enters.":
  "Cała moc odbierana podzielona przez całą doprowadzaną."
"Load case {} has no share or no speed, and is not rated; for a stall, give duty.peak_factor.":
  "Przypadek obciążenia {1} nie ma udziału albo prędkości i nie jest sprawdzany; dla utyku podaj duty.peak_factor."
"shafts.peak_factor is below the duty's, so shafts, bearings and keys are not rated for that peak.":
  "shafts.peak_factor jest mniejszy niż w obciążeniu napędu, więc wałów, łożysk i wpustów nie sprawdzono na ten szczyt."
"The duty reverses, but shafts.torque_cycle rates the shafts for a torque that does not.":
  "Obciążenie jest nawrotne, ale według shafts.torque_cycle wały obliczono dla momentu, który nie zmienia kierunku."
"The largest input power, without K_A":
  "Największa moc wejściowa, bez K_A"
"over {} for the bearings, seals and oil of each stage that leaves them out.":
  "podzielona przez {1} na łożyska, uszczelnienia i olej każdego stopnia, który ich nie uwzględnia."
"power that the motor must give":
  "wymagana moc silnika"
"No motor is suggested: the table ends at {} kW.":
  "Nie zaproponowano silnika: tablica kończy się na {1} kW."
"The next IEC rating. Starting is not checked, and the gears are rated for the duty, not for this power.":
  "Najbliższa wyższa moc wg IEC. Rozruchu nie sprawdzono, a koła obliczono na podane obciążenie, nie na tę moc."
"standard motor":
  "silnik znormalizowany"
"static work hardening factor":
  "statyczny współczynnik umocnienia"
"static limit of the contact stress":
  "statyczna granica naprężenia stykowego"
"Y_M stays, as a drive that reverses may meet its peaks on both flanks.":
  "Y_M pozostaje, bo w napędzie nawrotnym szczyty mogą obciążać oba boki zęba."
"static limit of the root stress":
  "statyczna granica naprężenia w stopie zęba"
"static safety of the flank":
  "bezpieczeństwo statyczne boku zęba"
"static safety of the root":
  "bezpieczeństwo statyczne stopy zęba"
"Peak load":
  "Obciążenie szczytowe"
"K_A counts where it is higher.":
  "Liczy się K_A, jeśli jest większy."
"flank":
  "bok zęba"
"enlarge the gears, choose a harder material, or limit the peak":
  "powiększ koła, wybierz twardszy materiał albo ogranicz obciążenie szczytowe"
"root":
  "stopa zęba"
"raise the module or the face width, or limit the peak":
  "zwiększ moduł lub szerokość wieńca albo ogranicz obciążenie szczytowe"
"{} static {} safety":
  "bezpieczeństwo statyczne {1:of} ({2})"
"Under the shafts' default peak of {} times the load, the {}'s static {} safety is only {}; give duty.peak_factor to make the real peak count.":
  "Przy domyślnym dla wałów szczycie równym {1} obciążenia bezpieczeństwo statyczne {2:of} ({3}) wynosi tylko {4}; podaj duty.peak_factor, aby liczył się rzeczywisty szczyt."
"The same steps as for the duty, at the peak torque, with K_A = 1 and the load factors found anew.":
  "Te same kroki co dla obciążenia roboczego, przy momencie szczytowym, z K_A = 1 i od nowa wyznaczonymi współczynnikami obciążenia."
"contact stress under the peak":
  "naprężenie stykowe przy obciążeniu szczytowym"
"root stress under the peak":
  "naprężenie w stopie zęba przy obciążeniu szczytowym"
"static life factor":
  "statyczny współczynnik trwałości"
"speed of a planet on its pin":
  "prędkość satelity względem sworznia"
"torque on the ring":
  "moment na wieńcu"
"torque on the carrier":
  "moment na jarzmie"
"Negative where it brakes.":
  "Ujemna, gdy hamuje."
"turns the stage as one block, so no teeth roll; change it":
  "obraca stopień jako całość, więc zęby się nie toczą; zmień tę wartość"
"stops the {}, or turns it so that it would have to give power":
  "zatrzymuje człon „{1}” albo obraca go tak, że musiałby oddawać moc"
"{}; change it, or exchange `driver` and `held`":
  "{1}; zmień tę wartość albo zamień `driver` i `held`"
"Speeds, torques and efficiency":
  "Prędkości, momenty i sprawność"
"speed of the {}":
  "prędkość {1:of}"
"That of the {}.":
  "Dotyczy {1:of}."
"With the losses below.":
  "Ze stratami podanymi niżej."
"efficiency with the carrier held":
  "sprawność przy unieruchomionym jarzmie"
"The product of the meshes' eta_z.":
  "Iloczyn eta_z obu zazębień."
"1 where the sun gives the power that rolls in the meshes, and -1 where it takes it.":
  "1, gdy moc toczną oddaje koło słoneczne, a -1, gdy ją odbiera."
"direction of the rolling power":
  "kierunek mocy tocznej"
"torque on the sun":
  "moment na kole słonecznym"
"That on the {}.":
  "Dotyczy {1:of}."
"Three figures are sun | planet | ring, and two are sun mesh | ring mesh. Four are sun | planet on the sun | planet on the ring | ring.":
  "Trzy liczby to koło słoneczne | satelita | wieniec, a dwie to zazębienie koła słonecznego | wieńca. Cztery to koło słoneczne | satelita przy nim | satelita przy wieńcu | wieniec."
"thickness allowances, upper and lower of each gear":
  "odchyłki grubości zęba, górna i dolna każdego koła"
"reduced mass at the sun":
  "masa zredukowana przy kole słonecznym"
"The ring counts as endlessly heavy.":
  "Masę wieńca przyjmuje się za nieskończoną."
"reduced mass at the ring":
  "masa zredukowana przy wieńcu"
"The formula for an external pair, whose pinion is the planet.":
  "Wzór dla pary zewnętrznej, w której zębnikiem jest satelita."
"As method C for a pinion between its bearings, with the 0.7 that is its twist taken once for each planet.":
  "Jak w metodzie C dla zębnika między łożyskami, przy czym człon skręcania 0,7 liczy się raz na każdego satelitę."
"The planet keeps the relief of the sun's mesh.":
  "Satelita zachowuje modyfikację z zazębienia z kołem słonecznym."
"planet":
  "satelita"
"As in the sun's mesh.":
  "Jak w zazębieniu koła słonecznego."
"meshes that a flank passes in one turn":
  "liczba zazębień boku zęba na jeden obrót"
"belongs to a gear; give three figures, for sun, planet and ring":
  "dotyczy koła; podaj trzy liczby: dla koła słonecznego, satelity i wieńca"
"For {} planets, with a sun or ring that is free to centre itself.":
  "Dla liczby satelitów {1}, z samonastawnym kołem słonecznym lub wieńcem."
"A planet's teeth bend both ways.":
  "Zęby satelity są zginane obustronnie."
"The table of K_gamma ends at {} planets; give it in rating.factors.":
  "Tablica K_gamma kończy się na {1} satelitach; podaj go w rating.factors."
"planets":
  "liczba satelitów"
"These are the loads of one planet, and speeds relative to the carrier.":
  "Są to obciążenia jednego satelity i prędkości względem jarzma."
"gap between the planets' tips":
  "odstęp między wierzchołkami satelitów"
"sun mesh":
  "zazębienie koła słonecznego"
"ring mesh":
  "zazębienie wieńca"
"planetary":
  "obiegowa"
"the carrier and its pins":
  "jarzmo i jego sworznie"
"the bending of the rims":
  "zginanie wieńców"
"The train":
  "Układ przekładni"
"number of planets":
  "liczba satelitów"
"driven by a second drive":
  "napędzane drugim napędem"
"held":
  "człon unieruchomiony"
"input":
  "wejście"
"By Willis' equation.":
  "Ze wzoru Willisa."
"The faster over the slower.":
  "Prędkość większa podzielona przez mniejszą."
"Both meshes share it.":
  "Wspólna dla obu zazębień."
"From the meshes below.":
  "Z zazębień podanych niżej."
"the planets' tips overlap by {} mm":
  "wierzchołki satelitów nachodzą na siebie o {1} mm"
"use fewer or smaller planets, or reduce planet.tip_diameter":
  "weź mniej satelitów lub mniejsze albo zmniejsz planet.tip_diameter"
"gap between the planets":
  "odstęp między satelitami"
"does not suit a planetary stage; give rating.factors.K_Hbeta instead":
  "nie dotyczy przekładni obiegowej; podaj zamiast niego rating.factors.K_Hbeta"
"The load capacity is not rated, because a mesh cannot run.":
  "Nośności nie sprawdzono, ponieważ jedno z zazębień nie może pracować."
"Of the weaker mesh.":
  "Dla słabszego zazębienia."
"permissible input torque":
  "dopuszczalny moment wejściowy"
"diameter of a planet's pin":
  "średnica sworznia satelity"
"thickness of the carrier":
  "grubość jarzma"
"carrier":
  "jarzmo"
"reaches the pins; keep it and its keyway within {} mm":
  "sięga sworzni; zmieść otwór z rowkiem wpustowym w {1} mm"
"includes the plate; make it more than {} mm":
  "obejmuje tarczę; podaj ponad {1} mm"
"the nearest teeth of sun/planet/ring that fit are {}":
  "najbliższe pasujące liczby zębów koła słonecznego/satelity/wieńca to {1:=}"
"use fewer planets":
  "weź mniej satelitów"
"no shifts make the meshes coaxial: the sun and two planets have {} teeth":
  "żadne przesunięcia nie dają współosiowości: koło słoneczne i dwa satelity mają razem zębów {1}"
"{} planets cannot be spaced evenly, as the {} teeth of sun and ring do not divide":
  "satelitów w liczbie {1} nie da się rozmieścić równomiernie, bo suma zębów koła słonecznego i wieńca, {2}, nie dzieli się przez nią"
"no shifts make the meshes coaxial: unshifted, they need {} and {} mm":
  "żadne przesunięcia nie dają współosiowości: zerowe odległości osi to {1} i {2} mm"
"{}; bring it near those, or leave it out":
  "{1}; zbliż się do nich albo pomiń ten klucz"
"must be {} to make the meshes coaxial; or leave it out":
  "musi wynosić {1}, aby zachować współosiowość; można też pominąć ten klucz"
"rack":
  "zębatka"
"In these steps, a wheel of {} teeth stands in for the rack.":
  "W tych krokach zębatkę zastępuje koło o liczbie zębów {1}."
"travel for one turn":
  "przesuw na jeden obrót"
"from the pinion's axis to the rack's back":
  "od osi zębnika do grzbietu zębatki"
"rack length":
  "długość zębatki"
"A tooth of the rack meets the pinion once in each stroke.":
  "Ząb zębatki spotyka zębnik raz w każdym skoku."
"from the rack's back over a pin, [upper, lower]":
  "od grzbietu zębatki przez wałeczek, [górny; dolny]"
"force that the rack delivers":
  "siła oddawana przez zębatkę"
"A rack needs none.":
  "Zębatka go nie potrzebuje."
"load changes flanks":
  "obciążenie zmienia bok zęba"
"from the rack's back to its reference line":
  "od grzbietu zębatki do linii podziałowej"
"teeth of the rack":
  "liczba zębów zębatki"
"stroke":
  "skok"
"The stroke is longer than the rack; it is rated as one of several that are joined.":
  "Skok jest dłuższy od zębatki; obliczono ją jako jedną z kilku połączonych."
"The tables know no racks, so the rack takes the tolerances of the pinion's diameter.":
  "Tablice nie obejmują zębatek, więc zębatka otrzymuje tolerancje średnicy zębnika."
"leaves nothing under the teeth; make it well over {} mm":
  "nie zostawia materiału pod zębami; podaj znacznie ponad {1} mm"
"rack rim thickness":
  "grubość zębatki pod zębami"
"raise rack.pitch_line_height":
  "zwiększ rack.pitch_line_height"
"rack root interference: contact above the back":
  "interferencja w stopie zębatki: wysokość styku nad grzbietem"
"rack and pinion":
  "zębatkowa"
"Two figures are pinion | rack. Diameters, shifts and spans are the pinion's.":
  "Dwie liczby to zębnik | zębatka. Średnice, przesunięcia i długości pomiarowe dotyczą zębnika."
"Preliminary sizing, for comparison":
  "Obliczenia wstępne, dla porównania"
"peak loads":
  "obciążenia szczytowe"
"shafts, bearings and keys":
  "wały, łożyska i wpusty"
"calculated":
  "obliczone"
"given":
  "podane"
"default":
  "domyślne"
"table":
  "z tablicy"
"{} is {}, {} its limit of {}: {}":
  "{1} wynosi {2}, {3} granicy {4}: {5}"
"pair":
  "przekładnia"
"stage {}:":
  "stopień {1}:"
"shaft {}:":
  "wał {1}:"
"Solves theta = 2 G tan(theta)/z_n - H_aux.":
  "Rozwiązanie równania theta = 2 G tan(theta)/z_n - H_aux."
"angle of the tool's normal at the section":
  "kąt normalnej narzędzia w przekroju"
"root chord":
  "cięciwa stopy zęba"
"root fillet radius":
  "promień krzywej przejściowej"
"notch parameter":
  "parametr karbu"
"chord over bending arm":
  "stosunek cięciwy do ramienia zginania"
"stress correction factor":
  "współczynnik korekcji naprężeń"
"running in allowance":
  "dotarcie"
"By material and velocity; through-hardened steel also by sigma_Hlim.":
  "Według materiału i prędkości; dla stali ulepszonej także według sigma_Hlim."
"share of a {} deviation that runs in":
  "docierająca się część odchyłki ({1})"
"greatest running-in allowance":
  "największe dotarcie"
"Each induces the thrust k_s F_r. K_a is the shaft's thrust towards that bearing.":
  "Każde wywołuje siłę osiową k_s F_r. K_a to siła osiowa wału w stronę tego łożyska."
"axial load":
  "obciążenie osiowe"
"equivalent dynamic load":
  "równoważne obciążenie dynamiczne"
"rating life":
  "trwałość nominalna"
"equivalent static load":
  "równoważne obciążenie statyczne"
"static safety of the bearing":
  "statyczny współczynnik bezpieczeństwa łożyska"
"Makers' ratings for one size differ by up to 20 %.":
  "Nośności jednego rozmiaru różnią się między producentami nawet o 20 %."
"dynamic load rating that the life needs":
  "nośność dynamiczna wymagana dla tej trwałości"
"static load rating that the peak needs":
  "nośność statyczna wymagana dla obciążenia szczytowego"
"Bearings (ISO 281 and ISO 76), each in its worse direction":
  "Łożyska (ISO 281 i ISO 76), każde w gorszym kierunku obrotów"
"dynamic load rating":
  "nośność dynamiczna"
"static load rating":
  "nośność statyczna"
"radial load":
  "obciążenie promieniowe"
"All of the thrust goes to the first bearing, which locates the shaft.":
  "Całą siłę osiową przejmuje pierwsze łożysko, które ustala wał."
"With the thrust of {} F_r that each bearing induces, and the other takes.":
  "Z siłą osiową {1} F_r, którą każde łożysko wywołuje, a drugie przejmuje."
"factor of the bearing":
  "współczynnik łożyska"
"life exponent":
  "wykładnik trwałości"
"Over the load spectrum, by Miner's rule.":
  "Dla widma obciążeń, według hipotezy Minera."
"load that decides the static safety":
  "obciążenie decydujące o bezpieczeństwie statycznym"
"static factor of the bearing":
  "współczynnik statyczny łożyska"
"life that is needed":
  "wymagana trwałość"
"least static safety":
  "najmniejsze bezpieczeństwo statyczne"
"choose a larger bearing or another type":
  "wybierz większe łożysko lub inny rodzaj"
"bearing {} ({})":
  "łożysko {1} ({2:=})"
"{} life":
  "{1}: trwałość"
"{} static safety":
  "{1}: bezpieczeństwo statyczne"
"bearing 1 thrust":
  "siła osiowa łożyska 1"
"choose an opposed pair":
  "wybierz parę łożysk skośnych lub stożkowych"
"The bearings run at n d_m = {} mm/min; look up their limiting speed, which is not checked.":
  "Łożyska pracują przy n d_m = {1} mm/min; sprawdź w katalogu ich prędkość graniczną, której tu nie sprawdzono."
"{} wheel":
  "koło {1}"
"enlarge the bore, or cut the teeth on the shaft":
  "powiększ otwór albo natnij zęby na wale"
"The key in the {}'s bore of {} mm carries about {} N*m, and not the {} N*m that it gets; enlarge the bore, or lengthen the hub.":
  "Wpust w otworze {1:of} o średnicy {2} mm przenosi około {3} N·m, a nie działające na niego {4} N·m; powiększ otwór albo wydłuż piastę."
"A shaft of {} in the {}'s bore of {} mm carries about {} N*m in torsion alone, and not the {} N*m that it gets; {}.":
  "Wał ze stali {1:=} w otworze {2:of} o średnicy {3} mm przenosi przy samym skręcaniu około {4} N·m, a nie działające na niego {5} N·m; {6}."
"chamfer":
  "faza"
"add it to a bearings.yaml of your own.":
  "dodaj je do własnego pliku bearings.yaml."
"'{}' is not in the catalogue of bearings; {}":
  "„{1:=}” nie występuje w katalogu łożysk; {2}"
"'{}' is not in the table of shaft steels; choose from {}":
  "„{1:=}” nie występuje w tablicy stali na wały; wybierz spośród {2:=}"
"as no bearing in the catalogue suits its sizes":
  "bo żadne łożysko z katalogu nie pasuje do jego wymiarów"
"no shaft can be proposed{}; free the bores, hubs and span, or give `steps`":
  "nie da się zaproponować wału{1}; zwolnij otwory, piasty i rozstaw albo podaj `steps`"
"The catalogue of bearings ends at {} mm; add larger ones with --profiles.":
  "Katalog łożysk kończy się na {1} mm; większe dodaj opcją --profiles."
"mixes types; give two deep groove bearings, or an opposed pair of one type":
  "miesza rodzaje; podaj dwa łożyska kulkowe zwykłe albo przeciwstawną parę jednego rodzaju"
"{} steps hold a bearing; give `holds: bearing` to two":
  "liczba stopni z łożyskiem to {1}; daj `holds: bearing` dwóm"
"give `holds: end` to the first or the last step":
  "daj `holds: end` pierwszemu lub ostatniemu stopniowi"
"remove `holds: end`":
  "usuń `holds: end`"
"only the input and the output shaft have a free end, one each; {}":
  "czop końcowy mają tylko wał wejściowy i wyjściowy, po jednym; {1}"
"need seats of {} and {} mm; correct the steps":
  "wymagają czopów {1} i {2} mm; popraw stopnie wału"
"the catalogue has no such bearings for {} and {} mm":
  "katalog nie ma takich łożysk dla {1} i {2} mm"
"their pressure points meet or cross; widen the span, or use `arrangement: O`":
  "ich punkty podparcia schodzą się lub mijają; zwiększ rozstaw albo użyj `arrangement: O`"
"the {} is cut on this shaft":
  "uzębienie {1:of} jest nacięte na tym wale"
"is missing; {}, and its material has no name, so name the steel here":
  "brak wartości; {1}, a jego materiał nie ma nazwy, więc podaj tu stal"
"{}, but {}":
  "{1}, ale {2}"
"{}, which is therefore of {}; remove this key":
  "{1}, który jest więc z {2:=}; usuń ten klucz"
"pressure on the {}'s key":
  "nacisk na wpuście {1:of}"
"the {} wheel of stage {}":
  "koło {1} stopnia {2}"
"is {} mm thick, and the bore of {} is {} mm; make them agree":
  "ma średnicę {1} mm, a {2} ma otwór {3} mm; uzgodnij je"
"end.radial_force replaces the {} N of {}.":
  "end.radial_force zastępuje siłę {1} N ({2})."
"The end is {} mm long, but {} measures {} mm":
  "Czop końcowy ma długość {1} mm, a {2} mierzy {3} mm"
"{}; the key and the load are rated for the end.":
  "{1}; wpust i obciążenie obliczono dla czopa."
"{}'s step":
  "stopień wału ({1})"
"{} meets {}; use a smaller wheel, another `end.side`, or longer `steps`":
  "{1} i {2} kolidują; weź mniejsze koło, inne `end.side` albo dłuższe `steps`"
"clearance of the stage on the end":
  "odstęp od przekładni na czopie końcowym"
"no step holds the {} of stage {}; add `holds` to one":
  "żaden stopień wału nie niesie {1:of} stopnia {2}; dodaj `holds` do jednego z nich"
"this shaft has no such gear; remove the key":
  "ten wał nie ma takiego koła; usuń klucz"
"only one gear can be cut on a shaft; give the other's step a diameter":
  "na wale można naciąć tylko jedno uzębienie; podaj średnicę stopnia drugiego koła"
"is missing; this {} is not cut on a shaft":
  "brak wartości; uzębienie {1:of} nie jest nacięte na wale"
"is that of the {}, {} mm; leave it out":
  "jest wymiarem {1:of}, {2} mm; pomiń ten klucz"
"a {} is cut on its shaft; leave out its sizes":
  "uzębienie {1:of} jest nacięte na wale; pomiń jego wymiary"
"is shorter than its {}, which is {} mm long":
  "jest krótszy od {1:of}, o długości {2} mm"
"the {} cannot be slid on: the shaft is thicker on both sides":
  "{1:of} nie da się nasunąć: wał jest grubszy po obu stronach"
"bearing {}":
  "łożysko {1}"
"give it a shoulder of {} to {} mm":
  "daj odsadzenie od {1} do {2} mm"
"lies within the chamfer of {}; {}":
  "leży w obrębie zaokrąglenia {1:of}; {2}"
"would rub on the outer ring of {}; {}":
  "ocierałby o pierścień zewnętrzny {1:of}; {2}"
"The {} stands against {} mm; {}, or as its maker asks.":
  "{1} opiera się o średnicę {2} mm; {3} albo takie, jakiego wymaga producent."
"A step near the {} is above its root; see that the tool clears it.":
  "Stopień wału obok {1:of} wystaje ponad dno wrębów; sprawdź, czy narzędzie go ominie."
"The {} stands against no shoulder, so nothing here holds it in its place.":
  "{1} nie opiera się o odsadzenie, więc nic tu nie ustala tego elementu."
"The table has no circlip for the {} on {} mm; use a nut.":
  "Tablica nie ma pierścienia osadczego dla {1:of} na średnicy {2} mm; użyj nakrętki."
"add {} mm, or `circlip: false`":
  "dodaj {1} mm albo `circlip: false`"
"leaves no room for the {}'s circlip; {}":
  "nie zostawia miejsca na pierścień osadczy {1:of}; {2}"
"The wheel on the end stands against no shoulder, so nothing here holds it in its place.":
  "Koło na czopie końcowym nie opiera się o odsadzenie, więc nic tu nie ustala jego położenia."
"must be under {} mm, beside the teeth":
  "musi być mniejsza niż {1} mm, obok zębów"
"has no room at its shoulder; keep it within {} mm":
  "nie mieści się przy odsadzeniu; podaj najwyżej {1} mm"
"free end":
  "czop końcowy"
"the table has no seal for it; the nearest is {} mm":
  "tablica nie ma dla niej uszczelniacza; najbliższy to {1} mm"
"step {}":
  "stopień wału {1}"
"circlip {}":
  "pierścień osadczy {1}"
"seal {}":
  "uszczelniacz {1}"
"size factor of the tensile strength":
  "współczynnik wielkości dla wytrzymałości na rozciąganie"
"tensile strength at this size":
  "wytrzymałość na rozciąganie przy tym wymiarze"
"stress concentration in bending":
  "współczynnik kształtu karbu przy zginaniu"
"stress concentration in torsion":
  "współczynnik kształtu karbu przy skręcaniu"
"notch factor in bending":
  "współczynnik działania karbu przy zginaniu"
"notch factor in torsion":
  "współczynnik działania karbu przy skręcaniu"
"notch factor of the test shaft in bending":
  "współczynnik działania karbu wału próbnego przy zginaniu"
"notch factor of the test shaft in torsion":
  "współczynnik działania karbu wału próbnego przy skręcaniu"
"structural radius":
  "promień strukturalny"
"size factor of the stress gradient":
  "współczynnik wielkości dla gradientu naprężeń"
"roughness factor":
  "współczynnik chropowatości"
"fatigue limit of the part in bending":
  "granica zmęczenia części przy zginaniu"
"fatigue limit of the part in torsion":
  "granica zmęczenia części przy skręcaniu"
"nominal bending stress":
  "nominalne naprężenie zginające"
"nominal torsional stress":
  "nominalne naprężenie skręcające"
"nominal axial stress":
  "nominalne naprężenie osiowe"
"k_tor is the share of the torque that alternates.":
  "k_tor to zmienna część momentu skręcającego."
"equivalent mean stress":
  "zastępcze naprężenie średnie"
"The bending stress alternates fully. The static safety covers the yield line of the Smith diagram.":
  "Naprężenie zginające jest wahadłowe. Linię plastyczności wykresu Smitha obejmuje bezpieczeństwo statyczne."
"fatigue safety":
  "bezpieczeństwo zmęczeniowe"
"Without the rise of the yield point in a notch.":
  "Bez wzrostu granicy plastyczności w karbie."
"static safety":
  "bezpieczeństwo statyczne"
"{} at {} mm":
  "{1} w położeniu {2} mm"
"shoulder":
  "odsadzenie"
"tooth root":
  "stopa zęba"
"keyway":
  "rowek wpustowy"
"diameter of the blank":
  "średnica półfabrykatu"
"The largest step or teeth.":
  "Największy stopień lub uzębienie."
"tensile strength":
  "wytrzymałość na rozciąganie"
"{} of a test bar":
  "{1} próbki"
"constant of the size factor":
  "stała współczynnika wielkości"
"size factor of the {}":
  "współczynnik wielkości ({1})"
"{} at this size":
  "{1} przy tym wymiarze"
"static support factor":
  "statyczny współczynnik podparcia"
"larger diameter":
  "większa średnica"
"notch radius":
  "promień karbu"
"bending moment":
  "moment gnący"
"The greatest of either direction.":
  "Największy z obu kierunków obrotów."
"width of the groove":
  "szerokość rowka"
"diameter of the test shaft":
  "średnica wału próbnego"
"The tests of this notch include its roughness.":
  "Badania tego karbu obejmują jego chropowatość."
"roughness":
  "chropowatość"
"The round ends bear nothing, and neither does a length beyond 1.3 diameters.":
  "Zaokrąglone końce nie przenoszą obciążenia, podobnie jak długość ponad 1,3 średnicy."
"pressure on the key":
  "nacisk na wpuście"
"first":
  "pierwsze"
"second":
  "drugie"
"Loads":
  "Obciążenia"
"As for the gears.":
  "Jak dla kół."
"place of the bearing's reaction":
  "położenie reakcji łożyska"
"From both planes, with the moment of each axial force.":
  "Z obu płaszczyzn, z momentem każdej siły osiowej."
"reaction, input {}":
  "reakcja, obroty wejścia {1}"
"greatest axial force":
  "największa siła osiowa"
"Keys (DIN 6885), circlips (DIN 471) and seals":
  "Wpusty (DIN 6885), pierścienie osadcze (DIN 471) i uszczelniacze"
"use a thicker shaft, or a nut with `circlip: false`":
  "weź grubszy wał albo nakrętkę, z `circlip: false`"
"thrust on the {}'s circlip":
  "siła osiowa na pierścieniu osadczym {1:of}"
"The chamfer of {} weakens its circlip; put a sharp-edged washer between them.":
  "Zaokrąglenie {1:of} osłabia pierścień osadczy; włóż między nie podkładkę o ostrych krawędziach."
"{} meets {}; choose smaller bearings or steps, a larger stage, or another split of the ratio":
  "{1} i {2} kolidują; wybierz mniejsze łożyska lub stopnie wału, większą przekładnię albo inny podział przełożenia"
"clearance to the other parts":
  "odstęp od innych części"
"Bending":
  "Zginanie"
"thicken the shaft, or shorten its span":
  "pogrub wał albo zmniejsz rozstaw łożysk"
"Of either direction, under the nominal load, on rigid bearings.":
  "Z obu kierunków obrotów, pod obciążeniem nominalnym, na sztywnych łożyskach."
"greatest bending moment":
  "największy moment gnący"
"greatest deflection":
  "największe ugięcie"
"With the tilt of the eccentricity.":
  "Z pochyleniem od mimośrodowości."
"slope at the bearing":
  "kąt ugięcia w łożysku"
"slope at the bearings":
  "kąt ugięcia w łożyskach"
"mrad":
  "mrad"
"deflection at the {}":
  "ugięcie w miejscu {1:of}"
"Steel":
  "Stal"
"share of the torque that alternates":
  "zmienna część momentu skręcającego"
"The weakest notch (DIN 743): the {}":
  "Najsłabszy karb (DIN 743): {1}"
"static":
  "statyczne"
"least {} safety":
  "wymagane bezpieczeństwo ({1})"
"At the {}.":
  "Miejsce: {1}."
"thicken the shaft at the {}, or choose a stronger steel":
  "pogrub wał ({1}) albo wybierz mocniejszą stal"
"{} safety":
  "bezpieczeństwo: {1}"
"key length":
  "długość wpustu"
"key width":
  "szerokość wpustu"
"key height":
  "wysokość wpustu"
"depth of the shaft's keyway":
  "głębokość rowka w wale"
"0.9 of the least yield strength of key, shaft and hub; a coupling counts as mild steel.":
  "0,9 najmniejszej granicy plastyczności wpustu, wału i piasty; dla sprzęgła przyjmuje się stal niskowęglową."
"permitted pressure":
  "nacisk dopuszczalny"
"lengthen the hub or the end, or thicken the shaft":
  "wydłuż piastę lub czop albo pogrub wał"
"rubbing speed of the seal":
  "prędkość poślizgu uszczelniacza"
"seal's lip":
  "warga uszczelniacza"
"use a labyrinth seal":
  "zastosuj uszczelnienie labiryntowe"
"critical speeds":
  "prędkości krytyczne"
"press fits":
  "połączenia wciskowe"
"the bearings' limiting speeds":
  "prędkości graniczne łożysk"
"the coupling's hub":
  "piasta sprzęgła"
"they need cylindrical, bevel or worm stages in a row, with belts or chains only at its ends":
  "wymagają kolejnych stopni walcowych, stożkowych lub ślimakowych, z pasami lub łańcuchami tylko na końcach"
"are not designed for this {} stage: {}; remove this key":
  "nie są projektowane dla stopnia typu {1:=}: {2}; usuń ten klucz"
"are designed for a load; add a duty, or remove this key":
  "są projektowane na obciążenie; dodaj je albo usuń ten klucz"
"intermediate":
  "pośredni"
"this drive has no such shaft; remove the key":
  "ten napęd nie ma takiego wału; usuń klucz"
"an intermediate shaft has no free end; remove the key":
  "wał pośredni nie ma czopa końcowego; usuń klucz"
"press fits are not rated; remove this key":
  "połączenia wciskowe nie są sprawdzane; usuń ten klucz"
"the proposals do not settle; give the gears' bores and hubs, or the steps":
  "propozycje nie są zbieżne; podaj otwory i piasty kół albo stopnie wału"
"the {}'s bore is {} mm; give its step that diameter, or remove the bore":
  "otwór {1:of} ma {2} mm; daj jego stopniowi tę średnicę albo usuń otwór"
"{} is not used: the shaft makes it {} mm.":
  "Klucz {1:=} nie jest używany: z wału wynika {2} mm."
"steps":
  "stopnie wału"
"as listed":
  "jak podano"
"proposed":
  "zaproponowane"
"bearings":
  "łożyska"
"{} shaft":
  "wał {1}"
"DIN 743, with its bearings to ISO 281":
  "DIN 743, łożyska wg ISO 281"
"shaft":
  "wał"
"The drive is {} larger than its teeth alone need, so that it passes on its shafts; `shafts: false` sizes the teeth alone.":
  "Przekładnia jest o {1} większa, niż wymagają same zęby, aby spełniała warunki na swoich wałach; `shafts: false` dobiera same zęby."
"No drive was found that passes with `shafts: true`: {}.":
  "Nie znaleziono przekładni, która spełnia warunki z `shafts: true`: {1}."
"outside the method":
  "poza zakresem metody"
"warns":
  "ostrzeżenia"
"{} = {} makes this stage large; with {} it would be about {} smaller. {}.":
  "{1:=} = {2} powiększa ten stopień; przy {3} byłby mniejszy o około {4}. {5}."
"is missing; sizing needs a torque or power, a speed and an output_speed":
  "brak wartości; dobór wymaga momentu lub mocy, prędkości i output_speed"
"a {} stage has no load rating to size it by; give its sizes, and use `check`":
  "stopień typu {1:=} nie ma obliczeń nośności, według których można go dobrać; podaj wymiary i użyj `check`"
"no usual gear goes with the teeth given; give both counts":
  "do podanej liczby zębów nie pasuje żadne typowe koło; podaj obie liczby"
"is missing; give it, or the teeth of every gear":
  "brak wartości; podaj ją albo liczby zębów wszystkich kół"
"{} to {}":
  "od {1} do {2}"
"change the kinds of stage, the teeth that are given or duty.output_speed":
  "zmień rodzaje stopni, podane liczby zębów lub duty.output_speed"
"add a stage ({} cylindrical ones would be usual), or {}":
  "dodaj stopień (typowa liczba stopni walcowych to {1}) albo {2}"
"the duty needs a ratio of {}, and these stages reach {}; {}":
  "wymagane jest przełożenie {1}, a te stopnie osiągają {2}; {3}"
"a ratio of {} within {} %":
  "przełożenia {1} z dokładnością {2} %"
"no teeth give {}; raise duty.ratio_tolerance, or free the teeth":
  "żadne liczby zębów nie dają {1}; zwiększ duty.ratio_tolerance albo zwolnij liczby zębów"
"The search is held by {}.":
  "Wyszukiwanie ogranicza: {1:=}."
"No size that is searched helps; check the duty and the other keys.":
  "Nie pomaga żaden z przeszukiwanych wymiarów; sprawdź obciążenie i pozostałe klucze."
"max_diameter is too small: no gears that were tried are under {} mm":
  "max_diameter jest za małe: żadne z wypróbowanych kół nie mają mniej niż {1} mm"
"no gears with a ratio near {} have the given {}; free one of these":
  "żadne koła o przełożeniu bliskim {1} nie mają podanych wartości {2:=}; zwolnij jedną z nich"
"the nearest of {} candidates, {}, fails: {}":
  "najbliższy spośród {1:=} wariantów, {2}, nie spełnia warunku: {3}"
"every candidate is refused, as in: {}":
  "każdy wariant jest odrzucany, na przykład: {1}"
"stage {}: {}":
  "stopień {1}: {2}"
"common factor":
  "wspólny dzielnik"
"2nd choice":
  "2. szereg"
"the search would hold over {} candidates; shorten the lists of sizing.yaml":
  "wyszukiwanie objęłoby ponad {1} wariantów; skróć listy w sizing.yaml"
"accuracy":
  "dokładność"
"hides the life curve that a spectrum needs; remove it":
  "zasłania krzywą trwałości potrzebną dla widma; usuń ten klucz"
"The sum over the load spectrum.":
  "Suma po widmie obciążeń."
"The factor on {} of every load case that brings the damage sum to 1 (ISO 6336-6).":
  "Mnożnik {1} każdego przypadku obciążenia, przy którym suma uszkodzeń wynosi 1 (ISO 6336-6)."
"That of the worst load case.":
  "Dla najgorszego przypadku obciążenia."
"Load spectrum (ISO 6336-6)":
  "Widmo obciążeń (ISO 6336-6)"
"The sum of n/N over the load cases, with {} raised by {}. It must not exceed 1.":
  "Suma n/N po przypadkach obciążenia, przy {1} pomnożonym przez {2}. Nie może przekroczyć 1."
"damage sum for {}":
  "suma uszkodzeń dla {1}"
"damage":
  "uszkodzenie"
"Load case {}: {}":
  "Przypadek obciążenia {1}: {2}"
"elasticity factor":
  "współczynnik sprężystości"
"constant of the softer flank":
  "stała miększego boku"
"lubricant factor":
  "współczynnik smaru"
"constant of the velocity factor":
  "stała współczynnika prędkości"
"velocity factor":
  "współczynnik prędkości"
"relative roughness":
  "chropowatość względna"
"exponent of the roughness factor":
  "wykładnik współczynnika chropowatości"
"pitting stress limit":
  "graniczne naprężenie stykowe"
"permissible contact stress":
  "dopuszczalne naprężenie stykowe"
"safety against pitting":
  "współczynnik bezpieczeństwa na pitting"
"relative stress gradient":
  "względny gradient naprężeń"
"relative notch sensitivity":
  "względna wrażliwość na działanie karbu"
"relative surface factor":
  "względny współczynnik stanu powierzchni"
"root size factor":
  "współczynnik wielkości dla stopy"
"root stress limit":
  "graniczne naprężenie w stopie"
"permissible root stress":
  "dopuszczalne naprężenie w stopie"
"life factor":
  "współczynnik trwałości"
"weight of the reference values":
  "waga wartości odniesienia"
"Log-log interpolation of N_L through {}.":
  "Interpolacja N_L w skali podwójnie logarytmicznej przez {1}."
"This method uses the reference values at any life.":
  "Ta metoda stosuje wartości odniesienia przy każdej trwałości."
"1 - ln({})/ln(static {}), and at most 1.":
  "1 - ln({1})/ln(statyczny {2}), nie więcej niż 1."
"life factor of the curve":
  "współczynnik trwałości z krzywej"
"1 for load in one direction; otherwise set duty.reversing.":
  "1 dla obciążenia w jednym kierunku; w przeciwnym razie ustaw duty.reversing."
"The load changes flanks.":
  "Obciążenie przechodzi na drugi bok zęba."
"mean stress factor":
  "współczynnik naprężenia średniego"
"stress correction factor of the test gears":
  "współczynnik korekcji naprężeń kół próbnych"
"slip layer":
  "warstwa poślizgu"
"static notch sensitivity":
  "statyczna wrażliwość na działanie karbu"
"constant of the surface factor":
  "stała współczynnika stanu powierzchni"
"size factor":
  "współczynnik wielkości"
"least safety against pitting":
  "wymagany współczynnik bezpieczeństwa na pitting"
"enlarge the gears or their face width, or choose a harder material or a finer accuracy":
  "powiększ koła lub szerokość wieńca albo wybierz twardszy materiał lub wyższą dokładność"
"{} pitting safety":
  "bezpieczeństwo {1:of} na pitting"
"raise the module or the face width, or choose a stronger material":
  "zwiększ moduł lub szerokość wieńca albo wybierz mocniejszy materiał"
"{} root safety":
  "bezpieczeństwo {1:of} na złamanie"
"flank roughness":
  "chropowatość boku zęba"
"root roughness":
  "chropowatość stopy zęba"
"The {}'s tip clearance is {} modules, where {} is advised.":
  "Luz wierzchołkowy {1:of} wynosi {2} modułu, a zaleca się {3}."
"use smaller or wider gears, a stronger material or a lower ratio, or raise max_diameter":
  "weź mniejsze lub szersze koła, mocniejszy materiał lub mniejsze przełożenie albo zwiększ max_diameter"
"largest diameter":
  "największa średnica"
"allowances of the thread's chord, [upper, lower]":
  "odchyłki cięciwy zwoju, [górna; dolna]"
"axial backlash":
  "luz osiowy"
"A fit thins the worm; a given backlash thins the wheel.":
  "Pasowanie pocienia zwój ślimaka; podany luz pocienia zęby koła."
"mean axial thinning":
  "średnie pocienienie osiowe"
"normal backlash within the thread's tolerance, [largest, least]":
  "luz normalny w granicach tolerancji zwoju, [największy; najmniejszy]"
"permitted deviation of the centre distance in hobbing":
  "dopuszczalna odchyłka odległości osi przy frezowaniu"
"The wheel is hobbed too far out, and the worm is mounted too close.":
  "Koło frezowano przy zbyt dużej odległości osi, a ślimak zamontowano zbyt blisko."
"Accuracy and backlash (PN-80/M-88522.04)":
  "Dokładność i luz (PN-80/M-88522.04)"
"permitted deviation of the {}":
  "dopuszczalna odchyłka {1:of}"
"tolerance of the thread's chord":
  "tolerancja cięciwy zwoju"
"least thinning of the thread's chord":
  "najmniejsze pocienienie cięciwy zwoju"
"DIN 3996:2012 (ISO/TR 14521), method C":
  "DIN 3996:2012 (ISO/TR 14521), metoda C"
"DIN 3996:1998 (ISO/CD TR 14521), method C":
  "DIN 3996:1998 (ISO/CD TR 14521), metoda C"
"iron":
  "żeliwo"
"{} is rated on the curves of iron; give its `metal` in the table of wheel materials.":
  "{1:=} obliczono według krzywych dla żeliwa; podaj jego `metal` w tabeli materiałów kół."
"the profile's metal is not known; {}":
  "metal podany w profilu jest nieznany; {1}"
"diameter factor":
  "wskaźnik średnicowy"
"helix angle of the worm":
  "kąt pochylenia linii zwoju ślimaka"
"axial pitch":
  "podziałka osiowa"
"in normal section":
  "w przekroju normalnym"
"profile shift of the wheel":
  "współczynnik przesunięcia zarysu koła"
"mean diameter of the wheel":
  "średnia średnica koła"
"rolling diameter":
  "średnica toczna"
"Also the radius of the worm's root fillets and of the hob's tip.":
  "Także promień zaokrąglenia stopy ślimaka i wierzchołka freza."
"tip and throat diameter at full depth":
  "średnica wierzchołków przy pełnej wysokości zęba"
"base lead angle of an involute worm":
  "zasadniczy kąt wzniosu ślimaka ewolwentowego"
"base diameter of an involute worm":
  "średnica zasadnicza ślimaka ewolwentowego"
"largest advised outside diameter":
  "największa zalecana średnica zewnętrzna"
"throat radius":
  "promień wklęsłości wieńca"
"length of thread that the mesh needs":
  "długość zwoju potrzebna do zazębienia"
"chord of the rim on the worm's reference cylinder":
  "cięciwa wieńca na walcu podziałowym ślimaka"
"half the wrap angle":
  "połowa kąta opasania"
"A rim that is wider than the hob's cut counts only 2 % beyond it.":
  "Wieniec szerszy niż ślad freza liczy się tylko 2 % poza nim."
"effective face width of the wheel":
  "czynna szerokość wieńca koła"
"nominal axial thickness of the thread":
  "nominalna grubość osiowa zwoju"
"nominal axial space of the thread":
  "nominalna szerokość osiowa wrębu"
"On the generating rack, at the mean diameter.":
  "Na zębatce tworzącej, na średniej średnicy."
"tooth thickness of the wheel":
  "grubość zęba koła"
"normal chord of the thread, [upper, lower]":
  "cięciwa normalna zwoju, [górna; dolna]"
"From the worm's tip and the wheel's throat.":
  "Od wierzchołka ślimaka i od wklęsłości wieńca koła."
"For the widest wheel. The rating does not use it.":
  "Dla najszerszego koła. Sprawdzenie z tego nie korzysta."
"least module, for the root":
  "najmniejszy moduł, ze względu na stopę zęba"
"least centre distance, for pitting":
  "najmniejsza odległość osi, ze względu na pitting"
"starts and teeth":
  "liczba zwojów i zębów"
"axial module":
  "moduł osiowy"
"flank form":
  "rodzaj zarysu"
"hand":
  "kierunek linii zęba"
"normal or tool pressure angle":
  "kąt zarysu normalny lub narzędzia"
"normal pitch":
  "podziałka normalna"
"base pitch of an involute worm":
  "podziałka zasadnicza ślimaka ewolwentowego"
"must exceed the addendum by about 0.2; give {}":
  "musi przekraczać wysokość głowy o około 0,2; podaj {1}"
"addendum, in modules":
  "wysokość głowy, w modułach"
"dedendum, in modules":
  "wysokość stopy, w modułach"
"reference diameter of the worm":
  "średnica podziałowa ślimaka"
"makes the worm {} modules thick, where 8 to 20 is usual; change it or the module":
  "daje ślimak o wskaźniku średnicowym {1}, a typowy to od 8 do 20; zmień tę wartość lub moduł"
"needs a profile shift of {}; the pair stands {} mm apart when unshifted, so change the teeth or the worm's diameter, or leave one of these keys out":
  "wymaga przesunięcia zarysu {1}; zerowa odległość osi to {2} mm, więc zmień liczbę zębów lub średnicę ślimaka albo pomiń jeden z tych kluczy"
"usual practice":
  "przyjęta praktyka"
"check the teeth in the report's picture":
  "obejrzyj zęby na rysunku w raporcie"
"at this lead angle, whose flanks stand upright further out":
  "przy tym kącie wzniosu, bo dalej boki zębów tracą pochylenie"
"for this worm":
  "dla tego ślimaka"
"is too wide {}; keep it within {} mm":
  "jest za duża {1}; podaj najwyżej {2} mm"
"face width of the wheel":
  "szerokość wieńca koła"
"at this lead angle a ZI flank ends on its base cylinder of {} mm, above the root; raise worm.diameter_factor or the pressure_angle, or choose ZA or ZN":
  "przy tym kącie wzniosu bok ZI kończy się na walcu zasadniczym {1} mm, powyżej stopy; zwiększ worm.diameter_factor lub pressure_angle albo wybierz ZA lub ZN"
"diameter of the disc, at the reference cylinder":
  "średnica narzędzia krążkowego, na walcu podziałowym"
"is too small for the thread; give at least {} mm":
  "jest za mała dla tego zwoju; podaj co najmniej {1} mm"
"radius of the disc's profile":
  "promień zarysu narzędzia krążkowego"
"makes the thread's space pointed; reduce it, the depths or the thickness_share":
  "zaostrza wrąb ślimaka; zmniejsz tę wartość, wysokości lub thickness_share"
"The thread takes only {} of the pitch, because its space would otherwise be pointed.":
  "Zwój zajmuje tylko {1} podziałki, bo inaczej wrąb byłby zaostrzony."
"the thread's share of the pitch":
  "udział zwoju w podziałce"
"nominal normal thickness of the thread":
  "nominalna grubość normalna zwoju"
"nominal normal space of the thread":
  "nominalna szerokość normalna wrębu"
"leaves the thread with upright flanks; raise it, or a ZC worm's tool_radius":
  "daje zwój o bokach bez pochylenia; zwiększ tę wartość albo tool_radius ślimaka ZC"
"The wheel, as hobbed":
  "Koło po frezowaniu"
"makes the hob pointed; reduce it or the depths, or thicken the thread":
  "zaostrza frez; zmniejsz tę wartość lub wysokości albo pogrub zwój"
"space width of the wheel":
  "szerokość wrębu koła"
"The hob's cut ends inside the rim, so only {} mm of its width is rated.":
  "Ślad freza kończy się wewnątrz wieńca, więc do obliczeń przyjęto tylko {1} mm jego szerokości."
"length of the thread":
  "długość zwoju"
"thinnest tip":
  "najcieńszy wierzchołek"
"Measured on the generated flanks.":
  "Zmierzone na bokach kształtowanych obwiedniowo."
"reduce the pressure_angle or the addendum":
  "zmniejsz pressure_angle lub wysokość głowy"
"reduce wheel.outside_diameter, throat_diameter or the shift":
  "zmniejsz wheel.outside_diameter, throat_diameter lub przesunięcie"
"deepen basic_rack.dedendum, or reduce wheel.throat_diameter":
  "zwiększ basic_rack.dedendum albo zmniejsz wheel.throat_diameter"
"worm root interference: diameter of the throat's arc":
  "interferencja w stopie ślimaka: średnica łuku wklęsłości wieńca"
"The wheel is undercut over {} of its width; more shift or more teeth avoid that.":
  "Zęby koła są podcięte na {1} szerokości; zapobiega temu większe przesunięcie lub więcej zębów."
"The worm's travel from first to last contact anywhere on a flank, in axial pitches.":
  "Przesuw ślimaka od pierwszego do ostatniego styku na boku zęba, w podziałkach osiowych."
"lengthen worm.face_width, or leave it out":
  "zwiększ worm.face_width albo pomiń ten klucz"
"thread length":
  "długość zwoju"
"The thread is shorter than the {} mm that can mesh; the fits ignore that.":
  "Zwój jest krótszy niż {1} mm, które mogą się zazębiać; wzory przybliżone to pomijają."
"use more teeth, or a shift nearer to 0":
  "weź więcej zębów albo przesunięcie bliższe 0"
"normal chord of the wheel":
  "cięciwa normalna zęba koła"
"On the mean diameter, as hobbed.":
  "Na średniej średnicy, po frezowaniu."
"The gauge is seated on the generated flanks.":
  "Element pomiarowy spoczywa na bokach kształtowanych obwiedniowo."
"nominal size over three wires":
  "nominalny wymiar przez trzy wałeczki"
"size over three wires, [upper, lower]":
  "wymiar przez trzy wałeczki, [górny; dolny]"
"size over two balls in the mid-plane, as hobbed":
  "wymiar przez dwie kulki w płaszczyźnie środkowej, po frezowaniu"
"wire":
  "wałeczek"
"ball":
  "kulka"
"The {}'s size over {}s cannot be measured, and is left off the drawing: none rests on the flanks and stands out; change {}_diameter.":
  "Wymiaru {1:of} przez element pomiarowy ({2}) nie da się zmierzyć, więc nie ma go na rysunku: element nie spoczywa na bokach albo nie wystaje; zmień {3:=}_diameter."
"{} diameter":
  "średnica {1:of}"
"sliding speed":
  "prędkość poślizgu"
"base coefficient of friction":
  "bazowy współczynnik tarcia"
"With Ra = Rz/6.":
  "Z Ra = Rz/6."
"mesh efficiency, worm driving":
  "sprawność zazębienia, napędza ślimak"
"0 where the drive is self-locking while it runs.":
  "0, gdy przekładnia jest samohamowna w ruchu."
"mesh efficiency, wheel driving":
  "sprawność zazębienia, napędza koło"
"The largest friction of the oil's curve. Vibration lowers it, so it is no brake.":
  "Największe tarcie z krzywej oleju. Drgania je zmniejszają, więc nie jest to hamulec."
"friction angle at rest":
  "kąt tarcia spoczynkowego"
"idling loss":
  "straty biegu jałowego"
"seal loss":
  "straty w uszczelnieniach"
"output power":
  "moc wyjściowa"
"0.1 is the method's rounding of pi/30.":
  "0,1 to przyjęte w metodzie zaokrąglenie pi/30."
"mesh loss":
  "straty w zazębieniu"
"bearing loss":
  "straty w łożyskach"
"total loss":
  "straty całkowite"
"total efficiency":
  "sprawność całkowita"
"The forces include K_A.":
  "Siły zawierają K_A."
"tangential force on the wheel, axial on the worm":
  "siła obwodowa na kole, osiowa na ślimaku"
"tangential force on the worm, axial on the wheel":
  "siła obwodowa na ślimaku, osiowa na kole"
"constant of the oil's friction":
  "stała tarcia oleju"
"2 while running, 1 only at rest, 0 never.":
  "2 w ruchu, 1 tylko w spoczynku, 0 nigdy."
"self-locking":
  "samohamowność"
"even while it runs":
  "nawet w ruchu"
"at rest":
  "w spoczynku"
"The drive is self-locking {}. Vibration can undo that, so it does not replace a brake.":
  "Przekładnia jest samohamowna {1}. Drgania mogą to znieść, więc nie zastępuje to hamulca."
"seals on the worm's shaft":
  "uszczelniacze na wale ślimaka"
"constant of the bearings":
  "stała łożysk"
"case {}":
  "przypadek {1}"
"{}does not cover the {} W that the worm loses in idling and seals; raise it, or give the output_torque":
  "{1}nie pokrywa {2} W strat biegu jałowego i uszczelnień ślimaka; zwiększ tę wartość albo podaj output_torque"
"parameter of the mean Hertzian stress, by the fit":
  "parametr średniego naprężenia Hertza według wzoru przybliżonego"
"parameter of the film thickness":
  "parametr grubości filmu olejowego"
"parameter of the sliding path":
  "parametr drogi poślizgu"
"face width that the fits are made for":
  "szerokość wieńca, dla której opracowano wzory przybliżone"
"shape term of the film thickness":
  "wyraz kształtu dla grubości filmu"
"Beyond the method, whose fit does not know the wheel's width.":
  "Poza metodą, której wzór przybliżony nie uwzględnia szerokości koła."
"parameter of the mean Hertzian stress":
  "parametr średniego nacisku Hertza"
"is beyond the range of the method's fit for the contact stress; reduce it":
  "wykracza poza zakres aproksymacji naprężenia stykowego; zmniejsz tę wartość"
"The wheel is so wide that the fit for the contact stress falls towards zero; do not trust S_H.":
  "Koło jest tak szerokie, że aproksymacja naprężenia stykowego dąży do zera; nie ufaj S_H."
"The fit for the film gives h_star = {}, and does not hold for these proportions. The larger of that and the 1998 edition's is taken, {}; friction and wear are uncertain.":
  "Wzór przybliżony daje h_star = {1} i nie obowiązuje dla tych proporcji. Przyjęto większą z wartości tej i z wydania 1998, czyli {2}; tarcie i zużycie są niepewne."
"is beyond the range of the method's fit for the film; reduce it":
  "wykracza poza zakres wzoru przybliżonego dla filmu; zmniejsz tę wartość"
"The given p_m_star is below the {} of the real contact lines.":
  "Podane p_m_star jest mniejsze niż {1} wynikające z rzeczywistych linii styku."
"scuffs in {} oil; choose a tin bronze, or a mineral oil":
  "zaciera się (olej {1}); wybierz brąz cynowy albo olej mineralny"
"is not a steel, and the method rates steel worms only; choose a steel":
  "nie jest stalą, a metoda dotyczy tylko ślimaków stalowych; wybierz stal"
"{}; see the warning on rating.edition":
  "{1}; zobacz ostrzeżenie o rating.edition"
"This is the 2012 edition, which fails many drives that its draft passed. `rating.edition: 1998` gives the draft's figures, for comparison; they can be unsafe.":
  "To wydanie z 2012 r., które odrzuca wiele przekładni dopuszczanych przez jego projekt. `rating.edition: 1998` daje wyniki projektu, do porównania; mogą one być niebezpieczne."
"On its real contact lines the wheel has S_H = {}, and would fail: the 1998 edition's fit understates the stress of these proportions.":
  "Na rzeczywistych liniach styku koło ma S_H = {1} i nie spełniałoby warunku: wzór z wydania 1998 zaniża naprężenie przy tych proporcjach."
"The 2012 edition could not rate this drive: {}.":
  "Według wydania 2012 nie dało się obliczyć tej przekładni: {1}."
"The 2012 edition would fail this drive: {}. Remove rating.edition to see why.":
  "Według wydania 2012 przekładnia nie spełnia warunków: {1}. Usuń rating.edition, aby zobaczyć przyczynę."
"Friction and efficiency":
  "Tarcie i sprawność"
"Losses and forces":
  "Straty i siły"
"Temperature":
  "Temperatura"
"Wear":
  "Zużycie"
"Limits of wear":
  "Granice zużycia"
"cool the drive, use a thicker oil or a polyglycol, enlarge the drive, or shorten the life":
  "chłodź przekładnię, weź olej o większej lepkości lub poliglikol, powiększ przekładnię albo skróć trwałość"
"material factor of the friction":
  "materiałowy współczynnik tarcia"
"enlarge the centre distance or the wheel's width":
  "zwiększ odległość osi lub szerokość koła"
"Pitting":
  "Wytrzymałość stykowa"
"pitting strength of the wheel":
  "wytrzymałość stykowa koła"
"oil factor":
  "współczynnik oleju"
"enlarge the centre distance, or choose a worm of 8 to 12 modules":
  "zwiększ odległość osi albo wybierz ślimak o średnicy od 8 do 12 modułów"
"pitting":
  "pitting"
"Tooth root":
  "Stopa zęba"
"shear endurance limit of the wheel":
  "granica zmęczenia koła na ścinanie"
"contact factor":
  "współczynnik przyporu"
"accuracy grade that the wheel may yield to":
  "klasa dokładności, do której koło może się odkształcić"
"largest life factor":
  "największy współczynnik trwałości"
"exponent of the life factor":
  "wykładnik współczynnika trwałości"
"raise the module or the wheel's width, or reduce the wear":
  "zwiększ moduł lub szerokość koła albo zmniejsz zużycie"
"reduce the backlash, or raise the module":
  "zmniejsz luz albo zwiększ moduł"
"root safety of the thinned tooth":
  "bezpieczeństwo pocienionego zęba na złamanie"
"Deflection of the worm":
  "Ugięcie ślimaka"
"offset of the mesh from mid-span":
  "przesunięcie zazębienia od środka rozstawu"
"puts a bearing into the {} mm of working thread; correct it":
  "umieszcza łożysko w obrębie {1} mm czynnego zwoju; popraw tę wartość"
"0.004 for a hardened worm, otherwise 0.01.":
  "0,004 dla ślimaka hartowanego, w przeciwnym razie 0,01."
"permitted deflection, in modules":
  "dopuszczalne ugięcie, w modułach"
"shorten rating.bearing_span, or thicken the worm":
  "zmniejsz rating.bearing_span albo pogrub ślimak"
"deflection":
  "ugięcie"
"shorten rating.bearing_span, or raise worm.shaft_diameter":
  "zmniejsz rating.bearing_span albo zwiększ worm.shaft_diameter"
"deflection safety with the shaft ends":
  "bezpieczeństwo na ugięcie z czopami"
"this material's limits hold only for slow drives; choose a tin bronze, or slow the worm":
  "granice tego materiału obowiązują tylko przy małych prędkościach; wybierz brąz cynowy albo zwolnij ślimak"
"this material's wear factor holds only for thin films; choose a tin bronze, or give a tested W_ML":
  "współczynnik zużycia tego materiału obowiązuje tylko dla cienkich filmów; wybierz brąz cynowy albo podaj zbadany W_ML"
"film thickness":
  "grubość filmu olejowego"
"the method":
  "metody"
"the drives that the method is fitted to":
  "przekładnie, do których dopasowano metodę"
"Idling and seals take most of the power, and leave an efficiency of {}.":
  "Bieg jałowy i uszczelnienia pochłaniają większość mocy, zostawiając sprawność {1}."
"The method's fits are made for wheels of 24 to 120 teeth, and are extrapolated.":
  "Aproksymacje metody opracowano dla kół od 24 do 120 zębów; są ekstrapolowane."
"The data for wear and pitting are for a case-hardened, ground worm.":
  "Dane o zużyciu i pittingu dotyczą ślimaka nawęglanego i szlifowanego."
"The data for wear and pitting are less certain for this wheel than for a tin bronze.":
  "Dane o zużyciu i pittingu są dla tego koła mniej pewne niż dla brązu cynowego."
"For polyalphaolefin, friction and Z_oil come from DIN 3996, and wear is rated as for mineral oil.":
  "Dla polialfaolefin tarcie i Z_oil pochodzą z DIN 3996, a zużycie liczy się jak dla oleju mineralnego."
"Wear is rated for a polyglycol of EO:PO = 0:1; a 1:1 oil wears about twice as fast, and would fail.":
  "Zużycie obliczono dla poliglikolu EO:PO = 0:1; z olejem 1:1 jest około dwa razy szybsze i warunek nie byłby spełniony."
"is far from the {} mm that suits the worm; correct it":
  "daleko odbiega od {1} mm odpowiednich dla tego ślimaka; popraw tę wartość"
"must lie between the throat diameter, {} mm, and the {} mm that this face width allows":
  "musi leżeć między średnicą wierzchołków, {1} mm, a {2} mm, na które pozwala ta szerokość wieńca"
"The wheel's throat is turned {} mm smaller, because its tips would be too thin.":
  "Średnicę wierzchołków koła zmniejszono o {1} mm, bo wierzchołki byłyby za cienkie."
"d_a0, unless the throat is given or shortened.":
  "d_a0, o ile średnicy wierzchołków koła nie podano ani nie zmniejszono."
"tip and throat diameter":
  "średnica wierzchołków"
"At most d_e2_max, and as the tips and the face allow.":
  "Najwyżej d_e2_max, i tyle, na ile pozwalają wierzchołki oraz szerokość wieńca."
"rim chamfer, at 45 deg":
  "faza wieńca, pod kątem 45°"
"is too narrow for a throat; give at least {} mm":
  "jest za mała na wklęsły wieniec; podaj co najmniej {1} mm"
"worm {}/{}, m {}, q {}, a {}, b {}":
  "ślimakowa {1}/{2}, m {3}, q {4}, a {5}, b {6}"
"A smaller worm would lie outside the method's range; give a centre_distance to have one all the same.":
  "Mniejsza przekładnia wypadłaby poza zakres metody; podaj centre_distance, aby mimo to ją otrzymać."
"The heat makes this stage large, while pitting has a safety of {}. A polyglycol, sprayed oil or a better cooled rating.housing would shrink it.":
  "O wielkości tego stopnia decyduje nagrzewanie, a bezpieczeństwo na pitting wynosi {1}. Zmniejszyłby go olej poliglikolowy, smarowanie natryskowe albo lepiej chłodzony rating.housing."
"The wear makes this stage large, while pitting has a safety of {}. A thicker oil, a polyglycol, a shorter life or a larger rating.wear_limit would shrink it.":
  "O wielkości tego stopnia decyduje zużycie, a bezpieczeństwo na pitting wynosi {1}. Zmniejszyłby go olej o większej lepkości, olej poliglikolowy, krótsza trwałość albo większy rating.wear_limit."
"Contact lines":
  "Linie styku"
"frequent starts":
  "częste rozruchy"
"parameter of the mean Hertzian stress, by the contact lines":
  "parametr średniego naprężenia Hertza według linii styku"
"For an equal pressure on every line that lies on both flanks, averaged through a pitch.":
  "Przy jednakowym nacisku na każdej linii leżącej na obu bokach, uśredniony na podziałce."
"'{}' is not in the table of wheel materials; {}":
  "„{1:=}” nie występuje w tablicy materiałów kół; {2}"
"wheel's material":
  "materiał koła"
"must be under the root diameter of {} mm, for the tool to run out":
  "musi być mniejsza od średnicy stóp {1} mm, dla wybiegu narzędzia"
"includes the shaft ends; make it more than the thread's {} mm":
  "obejmuje czopy; podaj więcej niż długość zwoju, {1} mm"
"The bearings do not lie on the worm's shaft ends; check rating.bearing_span and the worm's lengths.":
  "Łożyska nie leżą na czopach ślimaka; sprawdź rating.bearing_span i długości ślimaka."
"diameter of the worm's shaft ends":
  "średnica czopów ślimaka"
"length of the worm":
  "długość ślimaka"
"From the root to the bore or keyway.":
  "Od dna wrębu do otworu lub rowka wpustowego."
"load cycles of the wheel":
  "liczba cykli obciążenia koła"
"equivalent modulus":
  "zastępczy moduł sprężystości"
"mean contact stress":
  "średnie naprężenie stykowe"
"At this stress, about half the flank is pitted at the end of the life.":
  "Przy tym naprężeniu pitting obejmuje pod koniec trwałości około połowy boku zęba."
"ratio factor":
  "współczynnik przełożenia"
"safety":
  "współczynnik bezpieczeństwa"
"root thickness before wear, over 1.06":
  "grubość stopy przed zużyciem, podzielona przez 1,06"
"A tooth that wears right through is left a hundredth, so that its safety stays a number.":
  "Zębowi startemu na wskroś zostawia się setną część, aby współczynnik bezpieczeństwa pozostał liczbą."
"mean root thickness after wear":
  "średnia grubość stopy po zużyciu"
"lead factor":
  "współczynnik kąta wzniosu"
"shear stress at the root":
  "naprężenie ścinające w stopie"
"root life factor":
  "współczynnik trwałości stopy"
"Y_M is beyond the method, and taken from ISO 6336-3.":
  "Y_M wykracza poza metodę i pochodzi z ISO 6336-3."
"Beyond the method, which takes the nominal tooth: what the backlash cuts away is lost like wear.":
  "Poza metodą, która bierze ząb nominalny: materiał zebrany na luz traktuje się jak zużycie."
"diameter by which the worm bends":
  "średnica obliczeniowa ugięcia ślimaka"
"A plain steel shaft.":
  "Gładki wał stalowy."
"deflection of the worm":
  "ugięcie ślimaka"
"Beyond the method: the same beam, with the modelled ends and the worm's own modulus.":
  "Poza metodą: ta sama belka, z czopami jak w modelu i modułem sprężystości ślimaka."
"deflection of the worm with its shaft ends":
  "ugięcie ślimaka z czopami"
"permitted deflection":
  "ugięcie dopuszczalne"
"sump temperature":
  "temperatura oleju w misce"
"A fit for finned housings with a fan, from memory of the standard and unconfirmed.":
  "Aproksymacja dla korpusów użebrowanych z wentylatorem, odtworzona z pamięci według normy i niepotwierdzona."
"estimated sump temperature":
  "szacowana temperatura oleju w misce"
"For a finned housing; from memory of the literature, and unconfirmed.":
  "Dla korpusu użebrowanego; odtworzone z pamięci według literatury i niepotwierdzone."
"estimated area of the housing":
  "szacowana powierzchnia korpusu"
"Without a fan; from memory of the literature, and unconfirmed.":
  "Bez wentylatora; odtworzone z pamięci według literatury i niepotwierdzone."
"estimated heat transfer":
  "szacowany współczynnik przenikania ciepła"
"safety against overheating":
  "współczynnik bezpieczeństwa na przegrzanie"
"heat transfer times area that the housing needs":
  "wymagany iloczyn współczynnika przenikania ciepła i powierzchni korpusu"
"temperature of the wheel":
  "temperatura koła"
"Oil takes 1900 J/(kg K).":
  "Ciepło właściwe oleju wynosi 1900 J/(kg K)."
"cooling by the sprayed oil":
  "chłodzenie olejem natryskowym"
"speed factor":
  "współczynnik prędkości obrotowej"
"viscosity factor":
  "współczynnik lepkości"
"least safety against overheating":
  "wymagany współczynnik bezpieczeństwa na przegrzanie"
"lubrication":
  "smarowanie"
"highest oil temperature":
  "najwyższa temperatura oleju"
"raise lubricant.flow, or fit a cooler and raise lubricant.temperature_rise":
  "zwiększ lubricant.flow albo zastosuj chłodnicę i zwiększ lubricant.temperature_rise"
"lower rating.ambient_temperature, or use sprayed oil":
  "obniż rating.ambient_temperature albo zastosuj smarowanie natryskowe"
"the housing must give off {} W/K; enlarge it, add a fan, or use a polyglycol or sprayed oil":
  "korpus musi oddawać {1} W/K; powiększ go, dodaj wentylator albo zastosuj poliglikol lub smarowanie natryskowe"
"temperature safety":
  "bezpieczeństwo cieplne"
"viscosity at the wheel's temperature":
  "lepkość w temperaturze koła"
"lubricant.temperature is not used: the sump's temperature is calculated.":
  "Klucz lubricant.temperature nie jest używany: temperatura oleju w misce jest obliczana."
"ambient temperature":
  "temperatura otoczenia"
"constant of the oil":
  "stała oleju"
"a finned housing with a fan":
  "korpusu użebrowanego z wentylatorem"
"area of the housing":
  "powierzchnia korpusu"
"area":
  "powierzchnia"
"heat transfer":
  "współczynnik przenikania ciepła"
"a finned housing without a fan":
  "korpusu użebrowanego bez wentylatora"
"the area of a finned housing":
  "powierzchni korpusu użebrowanego"
"The sump temperature is only an estimate, for {}; give rating.housing in full.":
  "Temperatura oleju w misce jest tylko oszacowaniem, dla {1}; podaj pełne rating.housing."
"immersion factor":
  "współczynnik zanurzenia"
"housing":
  "korpus"
"rating.{} is not used: sprayed oil is taken to carry off all the heat.":
  "Klucz rating.{1:=} nie jest używany: przyjmuje się, że całe ciepło odbiera olej natryskowy."
"temperature of the sprayed oil":
  "temperatura oleju natryskowego"
"temperature rise of the oil":
  "przyrost temperatury oleju"
"No lubricant.flow is given, so the temperature is not checked against a pump: it needs {} l/min.":
  "Nie podano lubricant.flow, więc temperatury nie sprawdzono względem pompy: potrzeba {1} l/min."
"oil flow":
  "przepływ oleju"
"viscosity of the sprayed oil":
  "lepkość oleju natryskowego"
"lower lubricant.temperature":
  "obniż lubricant.temperature"
"Thread":
  "Gwint"
"no smooth {} flank exists at this lead angle; raise worm.diameter_factor":
  "przy tym kącie wzniosu nie istnieje gładki bok {1}; zwiększ worm.diameter_factor"
"oil density at the wheel's temperature":
  "gęstość oleju w temperaturze koła"
"dynamic viscosity":
  "lepkość dynamiczna"
"mean least film thickness":
  "średnia najmniejsza grubość filmu olejowego"
"oil structure factor":
  "współczynnik struktury oleju"
"film parameter":
  "parametr filmu olejowego"
"pressure factor of the wear":
  "współczynnik wpływu nacisku na zużycie"
"starting factor":
  "współczynnik rozruchów"
"reference wear intensity":
  "intensywność zużycia odniesienia"
"wear intensity":
  "intensywność zużycia"
"wear path":
  "droga tarcia"
"wear of the flank":
  "zużycie boku zęba"
"thickness lost to wear":
  "ubytek grubości wskutek zużycia"
"wear that leaves a pointed tip":
  "zużycie prowadzące do zaostrzenia wierzchołka"
"wear that the backlash allows":
  "zużycie dopuszczalne ze względu na luz"
"wear that the root's strength allows":
  "zużycie dopuszczalne ze względu na wytrzymałość stopy"
"wear that removes the permitted mass":
  "zużycie odpowiadające dopuszczalnemu ubytkowi masy"
"permitted wear":
  "zużycie dopuszczalne"
"pressure-viscosity coefficient":
  "ciśnieniowy współczynnik lepkości"
"constant of the oil's wear":
  "stała zużycia oleju"
"factor of material and oil":
  "współczynnik materiału i oleju"
"It scatters by 25 %.":
  "Rozrzut wynosi 25 %."
"starts in an hour":
  "liczba rozruchów na godzinę"
"rating.starts_per_hour is not used: the 1998 edition does not rate starts.":
  "rating.starts_per_hour nie jest używane: wydanie 1998 nie uwzględnia rozruchów."
"permitted worn mass":
  "dopuszczalny ubytek masy"
"The wheel wears through its thinnest tip of {} mm. S_W misses that, as it takes a standard tooth; reduce the wear, the backlash or the wheel's outside diameter.":
  "Zużycie przetrze najcieńszy wierzchołek zęba koła, {1} mm. S_W tego nie ujmuje, bo zakłada ząb normalny; zmniejsz zużycie, luz lub średnicę zewnętrzną koła."
"teeth are too deep for so small a crown gear; use more teeth or a larger pressure_angle":
  "zęby są za wysokie dla tak małego koła koronowego; weź więcej zębów lub większy pressure_angle"
"teeth come to a point; reduce its profile_shift or the addendum":
  "zęby są zaostrzone; zmniejsz profile_shift lub wysokość głowy"
"tool has no flat at its tip; reduce basic_rack.root_radius":
  "narzędzie nie ma płaskiego wierzchołka; zmniejsz basic_rack.root_radius"
"teeth are cut through; use more teeth or more profile_shift":
  "zęby są przecięte; weź więcej zębów lub większe profile_shift"
"the {} cannot be modelled: its {}":
  "nie da się zamodelować {1:of}: {2}"
"the {} cannot be modelled: no flank is left; use more teeth":
  "nie da się zamodelować {1:of}: nie zostaje bok zęba; weź więcej zębów"
"come to a point; reduce its tip_diameter":
  "są zaostrzone; zmniejsz tip_diameter"
"are cut through; shift them out":
  "są przecięte; daj dodatnie przesunięcie zarysu"
"the {} cannot be modelled: its teeth {}":
  "nie da się zamodelować {1:of}: zęby {2}"
"the {} cannot be modelled: its fillet folds over; reduce its profile_shift":
  "nie da się zamodelować {1:of}: krzywa przejściowa się zawija; zmniejsz profile_shift"
"a flank is too sharply curved to model; use more teeth or less profile shift":
  "bok zęba jest zbyt silnie zakrzywiony, aby go zamodelować; weź więcej zębów lub mniejsze przesunięcie zarysu"
"the rack cannot be modelled: its teeth come to a point; reduce its addendum":
  "nie da się zamodelować zębatki: zęby są zaostrzone; zmniejsz wysokość głowy"
"the ring cannot be modelled: its teeth come to a point; enlarge its tip_diameter":
  "nie da się zamodelować wieńca: zęby są zaostrzone; zwiększ tip_diameter"
"the worm cannot be modelled: its thread comes to a point; reduce the pressure_angle":
  "nie da się zamodelować ślimaka: zwój jest zaostrzony; zmniejsz pressure_angle"
"the wheel cannot be modelled: its teeth come to a point; reduce its outside_diameter":
  "nie da się zamodelować koła: zęby są zaostrzone; zmniejsz outside_diameter"
"breaks through, so that the part cannot be modelled; reduce it":
  "przebija ściankę, więc części nie da się zamodelować; zmniejsz go"
