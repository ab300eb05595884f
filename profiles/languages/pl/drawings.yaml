"Gear data":
  "Dane uzębienia"
"Mating gear":
  "Koło współpracujące"
"Tooth thickness, upper / lower limit":
  "Grubość zęba, wymiar górny / dolny"
"Tolerances: PN-80/M-88522.03, {}":
  "Tolerancje: PN-80/M-88522.03, {1}"
"Number of teeth":
  "Liczba zębów"
"Mean normal module":
  "Średni moduł normalny"
"Outer transverse module":
  "Zewnętrzny moduł czołowy"
"Normal pressure angle":
  "Normalny kąt zarysu"
"Mean spiral angle":
  "Średni kąt pochylenia linii zęba"
"Hand of the spiral":
  "Kierunek pochylenia linii zęba"
"Radius of the tooth line":
  "Promień linii zęba"
"Pitch angle":
  "Kąt stożka podziałowego"
"Root angle":
  "Kąt stożka stóp"
"Outer cone distance":
  "Zewnętrzna długość tworzącej"
"Outer addendum":
  "Zewnętrzna wysokość głowy zęba"
"Outer dedendum":
  "Zewnętrzna wysokość stopy zęba"
"Outer profile shift":
  "Zewnętrzny wsp. przesunięcia zarysu"
"Thickness shift":
  "Współczynnik zmiany grubości zęba"
"Tip radius of the tool":
  "Promień wierzchołka narzędzia"
"Crowning at toe and heel, each flank":
  "Beczułkowatość na końcach, każdy bok"
"Teeth of the {}":
  "Liczba zębów {1:of}"
"Shaft angle":
  "Kąt osi"
"Mean normal backlash, max. / min.":
  "Średni luz normalny, maks. / min."
"Mean normal chord at {}":
  "Średnia cięciwa normalna na wys. {1}"
"Outer chord at {}":
  "Cięciwa zewnętrzna na wys. {1}"
"Single pitch, ±":
  "Odchyłka podziałki, ±"
"Runout of the teeth":
  "Bicie promieniowe uzębienia"
"Mounting distance in assembly, ±":
  "Odległość montażowa w zespole, ±"
"Shaft angle at Rm, ±":
  "Kąt osi na Rm, ±"
"bore":
  "otwór"
"crown; this gear has no bore":
  "krawędź wierzchołków; koło nie ma otworu"
"The model's flanks are spherical involutes, not those of a Gleason or Klingelnberg machine. Make both gears of the pair the same way.":
  "Boki zębów modelu są ewolwentami sferycznymi, a nie zarysami z obrabiarki Gleasona lub Klingelnberga. Oba koła pary wykonać tą samą metodą."
"Datum A is the axis of the {}.":
  "Bazą A jest oś {1:of}."
"Back and front cones are square to the pitch cone.":
  "Stożki czołowe, zewnętrzny i wewnętrzny, są prostopadłe do stożka podziałowego."
"The mark on the pitch line is for the flanks. Roots: Rz {}, without steps.":
  "Znak na linii podziałowej dotyczy boków zębów. Dna wrębów i krzywe przejściowe: Rz {1}, bez uskoków."
"Keyway to DIN 6885-1, centred under a tooth at mid-face.":
  "Rowek wpustowy wg DIN 6885-1, w osi zęba w połowie szerokości wieńca."
"The virtual gears of the mean section":
  "Koła zastępcze przekroju średniego"
"The axial section about the common apex, pinion on the left.":
  "Przekrój osiowy wokół wspólnego wierzchołka, zębnik po lewej."
"Cut on {}: take its bearing seats for datum A. The mass is that of the whole.":
  "Uzębienie nacięte na wale {1:=}: bazą A są jego czopy łożyskowe. Masa dotyczy całości."
"not in the tables":
  "brak w tablicach"
"{}, quality {}":
  "{1}, jakość {2}"
"As its supplier specifies":
  "Według danych dostawcy"
"{} min.":
  "min. {1}"
"on flanks and roots":
  "na bokach zębów i dnach wrębów"
"depth {} min.":
  "głębokość min. {1}"
"depth to be agreed":
  "głębokość do uzgodnienia"
"core {} min.":
  "rdzeń min. {1}"
"The material must reach σHlim {} MPa and σFlim {} MPa.":
  "Materiał musi osiągać σHlim {1} MPa i σFlim {2} MPa."
"Normal module":
  "Moduł normalny"
"Normal diametral pitch, 1/in":
  "Diametral pitch normalny, 1/cal"
"Helix angle":
  "Kąt pochylenia linii zęba"
"Hand: at the datum face / opposite":
  "Kierunek: przy czole bazowym / drugim"
"Hand of the helix":
  "Kierunek pochylenia linii zęba"
"Basic rack haP / hfP / ρfP, in modules":
  "Zarys odniesienia haP / hfP / ρfP, w mod."
"Lead":
  "Skok linii śrubowej"
"Profile shift coefficient":
  "Współczynnik przesunięcia zarysu"
"Base diameter":
  "Średnica zasadnicza"
"Root diameter at mean thickness":
  "Średnica stóp przy średniej grubości"
"Root form diameter, {}":
  "Średnica początku ewolwenty, {1}"
"Active root diameter":
  "Średnica czynna stóp"
"Tip relief, linear from Ø{}":
  "Modyfikacja głowy, liniowa od Ø{1}"
"max.":
  "maks."
"Protuberance / its angle / stock":
  "Protuberancja / jej kąt / naddatek"
"Crowning of both flanks, parabolic":
  "Beczułkowatość obu boków, paraboliczna"
"far":
  "drugim"
"datum":
  "bazowym"
"Taper of both flanks, off at the {} face":
  "Skos obu boków, ubytek przy czole {1}"
"Centre distance":
  "Odległość osi"
"Normal backlash, max. / min.":
  "Luz normalny, maks. / min."
"Normal thickness allowance":
  "Odchyłka grubości normalnej zęba"
"1 tooth":
  "1 ząb"
"{} teeth":
  "{1} zębów"
"Span over {}":
  "Długość pomiarowa przez {1}"
"Over 2 balls Ø{}":
  "Wymiar przez 2 kulki Ø{1}"
"Over {} pins Ø{}":
  "Wymiar przez {1} wałeczki Ø{2}"
"Chord at a height of {}":
  "Cięciwa na wysokości {1}"
"Single pitch":
  "Odchyłka podziałki"
"Total cumulative pitch":
  "Całkowita sumaryczna odchyłka podziałek"
"Profile, total":
  "Całkowita odchyłka zarysu"
"Profile form":
  "Odchyłka kształtu zarysu"
"Profile slope, ±":
  "Odchyłka położenia zarysu, ±"
"Helix, total":
  "Całkowita odchyłka linii zęba"
"Helix form":
  "Odchyłka kształtu linii zęba"
"Helix slope, ±":
  "Odchyłka położenia linii zęba, ±"
"Tolerances: {}, class {}":
  "Tolerancje: {1}, klasa {2}"
"The mark on the reference line is for the flanks. Roots: Rz {}, without steps.":
  "Znak na linii podziałowej dotyczy boków zębów. Dna wrębów i krzywe przejściowe: Rz {1}, bez uskoków."
"shaft's journals, or where there are none, that of the tip cylinder":
  "czopy wału, a gdy ich nie ma, walec wierzchołków"
"The datum face is the one with the runout frame.":
  "Czołem bazowym jest czoło z ramką tolerancji bicia."
"For the chord, reduce the height by half of what the tip diameter is under nominal.":
  "Przy pomiarze cięciwy zmniejszyć wysokość o połowę niedomiaru średnicy wierzchołków."
"The helices leave a hob no room to run out: shape or end-mill the teeth.":
  "Brak miejsca na wybieg freza ślimakowego: zęby dłutować lub frezować frezem palcowym."
"web":
  "tarcza"
"groove":
  "rowek"
"Centre the {} on the face width.":
  "Położenie w środku szerokości wieńca: {1}."
"and the":
  "i"
"The thickness holds where a helix modification takes nothing off; add back what it does.":
  "Grubość obowiązuje tam, gdzie modyfikacja linii zęba niczego nie zbiera; gdzie indziej do wyniku pomiaru dodać to, co zebrała."
"The pair needs a helix modification ({}); ask for it.":
  "Para wymaga modyfikacji linii zęba ({1}); należy ją uzgodnić."
"The pair lies outside the range of {}; its tolerances are extrapolated.":
  "Para leży poza zakresem {1}; jej tolerancje są ekstrapolowane."
"Chain-dotted: pitch circles. Thin: base circles and line of action. Red: path of contact.":
  "Linia punktowa: okręgi toczne. Cienka: okręgi zasadnicze i linia przyporu. Czerwona: odcinek przyporu."
"The transverse section":
  "Przekrój czołowy"
"The virtual gears of the normal section":
  "Koła zastępcze przekroju normalnego"
"pinion":
  "zębnik"
"wheel":
  "koło"
"{} in mesh, {} below, with the mean backlash. {}":
  "{1} w zazębieniu, {2} u dołu, przy średnim luzie. {3}"
"Owner":
  "Właściciel"
"Drawn":
  "Kreślił"
"Approved":
  "Zatwierdził"
"Date":
  "Data"
"General tolerances":
  "Tolerancje ogólne"
"Scale":
  "Podziałka"
"Mass":
  "Masa"
"Sheet":
  "Arkusz"
"Heat treatment":
  "Obróbka cieplna"
"Material":
  "Materiał"
"Drawing":
  "Nr rysunku"
"Part":
  "Nazwa części"
"left":
  "lewy"
"where not marked":
  "pozostałe powierzchnie"
"NOT VERIFIED":
  "NIE SPEŁNIA"
"Bore and keyway{}":
  "Otwór i rowek wpustowy{1}"
"helical":
  "o zębach skośnych"
"spur":
  "o zębach prostych"
"Number of teeth, internal":
  "Liczba zębów, uzębienie wewnętrzne"
"min.":
  "min."
"Cutter: teeth / shift / tip":
  "Dłutak: zęby / wsp. przes. / Ø wierzch."
"Between 2 {} Ø{}":
  "Między 2 {1} Ø{2}"
"balls or pins":
  "kulkami lub wałeczkami"
"balls":
  "kulkami"
"Datum A is the axis of the outside cylinder. The tip cylinder keeps the runout of the teeth.":
  "Bazą A jest oś walca zewnętrznego. Walec wierzchołków zachowuje tolerancję bicia uzębienia."
"The shift has the sign of ISO 21771: a positive one thickens the teeth. ρfP is the cutter's tip radius.":
  "Znak przesunięcia wg ISO 21771: dodatnie pogrubia zęby. ρfP to promień wierzchołka dłutaka."
"{} ring":
  "wieniec {1}"
"Helical":
  "o zębach skośnych"
"Spur":
  "o zębach prostych"
"radius":
  "promień"
"Number of planets":
  "Liczba satelitów"
"Backlash at the sun":
  "Luz przy kole słonecznym"
"Backlash at the ring":
  "Luz przy wieńcu"
"Number, evenly spaced":
  "Liczba, rozmieszczone równomiernie"
"From the axis":
  "Odległość od osi"
"Along their circle, from true position":
  "Odchyłka pozycji wzdłuż okręgu"
"plate":
  "tarcza"
"A plain carrier: the planets' bearings and retainers are not designed.":
  "Jarzmo uproszczone: łożysk i ustalenia satelitów nie zaprojektowano."
"Keyway to DIN 6885-1, in line with a pin.":
  "Rowek wpustowy wg DIN 6885-1, w linii sworznia."
"Carrier":
  "Jarzmo"
"Steel, to be chosen":
  "Stal, do doboru"
"To be chosen":
  "Do doboru"
"Pins":
  "Sworznie"
"ring":
  "wieniec"
"sun":
  "koło słoneczne"
"The transverse section at mid-face, as assembled.":
  "Przekrój czołowy w połowie szerokości wieńca, po złożeniu."
"The sun and a planet":
  "Koło słoneczne i satelita"
"A planet and the ring":
  "Satelita i wieniec"
"Pinion's axis to the rack's back":
  "Od osi zębnika do grzbietu zębatki"
"Transverse pitch":
  "Podziałka czołowa"
"Root above the back, at mean thickness":
  "Dno wrębu od grzbietu, przy śr. grubości"
"From the back over a pin Ø{}":
  "Od grzbietu przez wałeczek Ø{1}"
"Datum A is the back.":
  "Bazą A jest grzbiet zębatki."
"Both ends run along the middle of a tooth space, so that racks join. Leave them up to 0.2 short, never long, and set each joint with a piece of mating rack.":
  "Oba końce biegną środkiem wrębu, aby zębatki można było łączyć. Wykonać je krótsze o najwyżej 0,2, nigdy dłuższe, a każde złącze ustawić odcinkiem przeciwzębatki."
"The tolerances are those of a gear of Ø{}, over {} teeth.":
  "Tolerancje jak dla koła Ø{1}, na długości {2} zębów."
"{} rack":
  "zębatka {1}"
"Section{}":
  "Przekrój{1}"
"Flanks: Rz {}. Cut back the thread's thin ends.":
  "Boki gwintu: Rz {1}. Usunąć cienkie końce zwoju."
"Re {} MPa min.":
  "Re min. {1} MPa"
"The hole takes a handle of Ø{}.":
  "Otwór na drążek Ø{1}."
"The plain end's coupling is not designed.":
  "Połączenia gładkiego czopa nie zaprojektowano."
"Screw":
  "Śruba"
"Nut":
  "Nakrętka"
"None":
  "Brak"
"Datum A is the axis of the thread.":
  "Bazą A jest oś gwintu."
"Secure the nut against turning.":
  "Zabezpieczyć nakrętkę przed obrotem."
"Designation":
  "Oznaczenie"
"Pitch":
  "Podziałka"
"Hand":
  "Kierunek zwoju"
"Angle of the thread":
  "Kąt gwintu"
"Major":
  "zewnętrzna"
"Minor":
  "wewnętrzna"
"{} diameter, upper / lower":
  "średnica {1}, górna / dolna"
"Thread, to ISO 2904 and ISO 2903":
  "Gwint wg ISO 2904 i ISO 2903"
"The axial section, screw below, in the middle of the tolerances.":
  "Przekrój osiowy, śruba u dołu, w środku pól tolerancji."
"Rm {} MPa min.":
  "Rm min. {1} MPa"
"Seats":
  "Czopy"
"Shoulders":
  "Odsadzenia"
"Keyways, DIN 6885-1 form A":
  "Rowki wpustowe, DIN 6885-1 odmiana A"
"Grooves, DIN 471":
  "Rowki pod pierścienie osadcze, DIN 471"
"with {}":
  "z: {1}"
"runout {}":
  "bicie {1}"
"At {}":
  "Przy {1}"
"relief Ø{} × {}":
  "podcięcie Ø{1} × {2}"
"K{}: start / length":
  "K{1}: początek / długość"
"K{}: width":
  "K{1}: szerokość"
"K{}: depth":
  "K{1}: głębokość"
"G{}: far side from the shoulder at {}":
  "G{1}: dalszy bok od odsadzenia przy {2}"
"G{}: diameter":
  "G{1}: średnica"
"G{}: width":
  "G{1}: szerokość"
"Datum A-B is the common axis of the two bearing seats. The tables' places count from the left face.":
  "Bazą A-B jest wspólna oś obu czopów łożyskowych. Położenia w tabelach liczone od lewego czoła."
"Chamfer the ends {} × 45°. Fillets and reliefs: Rz {}.":
  "Końce fazować {1} × 45°. Zaokrąglenia i podcięcia: Rz {2}."
"and":
  "i"
"Plunge-grind the seal's seat, without lead; harden it to 45 HRC or more.":
  "Czop pod uszczelniacz szlifować wgłębnie, bez śladów śrubowych; hartować do min. 45 HRC."
"The teeth are on drawing {}, whose left face stands here at {}.":
  "Uzębienie wg rysunku {1:=}; jego lewe czoło leży tu w położeniu {2}."
"Core: {} Keep keyways and grooves soft.":
  "Rdzeń: {1}. Rowki wpustowe i rowki pod pierścienie pozostawić miękkie."
"A tapered bearing's inner ring is narrower than the bearing; fill up to its circlip with a spacer.":
  "Pierścień wewnętrzny łożyska stożkowego jest węższy niż łożysko; uzupełnić podkładką dystansową do pierścienia osadczego."
"Set the bearings' end play with shims.":
  "Luz osiowy łożysk ustawić podkładkami."
"Keyway K{}":
  "Rowek wpustowy K{1}"
"The design fails its checks: see the report before making this part.":
  "Projekt nie spełnia warunków: przed wykonaniem części przeczytać raport."
"The load capacity was not rated.":
  "Nośności nie sprawdzono."
"Load capacity rated to {}; the report gives the duty.":
  "Nośność sprawdzono ({1}); obciążenie podaje raport."
"The drive was rated, and the report gives its duty. This part's own strength was not.":
  "Napęd sprawdzono, a obciążenie podaje raport. Wytrzymałości samej tej części nie sprawdzono."
"Dimensions in mm, roughness in µm.":
  "Wymiary w mm, chropowatość w µm."
"the {} fits on the sheet at no standard scale; check its proportions":
  "{1}: rysunek nie mieści się na arkuszu w żadnej znormalizowanej podziałce; sprawdź proporcje"
"Groove":
  "Rowek"
"Rib":
  "Występ"
"Teeth, with two rollers":
  "Zęby, z dwiema rolkami"
"The drive to scale, with its input on the left.":
  "Napęd w skali, wejście po lewej."
"Diameter of the other {}":
  "Średnica drugiego {1:of}"
"Of the roots":
  "Den wrębów"
"Of the rim":
  "Wieńca"
"Of the face":
  "Czoła"
"outside":
  "powierzchnia zewnętrzna"
"Keyway to DIN 6885-1.":
  "Rowek wpustowy wg DIN 6885-1."
"Centre the web on the face width.":
  "Tarcza w środku szerokości wieńca."
"To be agreed":
  "Do uzgodnienia"
"Runout to A":
  "Bicie względem A"
"Drive":
  "Napęd"
"Number":
  "Liczba"
"belts":
  "pasy"
"Datum diameter":
  "Średnica podziałowa"
"Datum width":
  "Szerokość podziałowa"
"Angle":
  "Kąt"
"Height above the datum line":
  "Wysokość nad linią podziałową"
"Depth below it, min.":
  "Głębokość pod nią, min."
"Pitch, and any sum of pitches":
  "Podziałka i każda suma podziałek"
"From the face to the first":
  "Od czoła do pierwszego rowka"
"pulley":
  "koło pasowe"
"Grooves":
  "Rowki"
"Round the grooves' edges. Balance the pulley.":
  "Zaokrąglić krawędzie rowków. Koło wyważyć."
"Diameter at the middle":
  "Średnica w środku szerokości"
"Crown":
  "Wypukłość"
"crown":
  "wypukłość"
"Radius of the crown":
  "Promień wypukłości"
"Rim":
  "Wieniec"
"Polish the rim. Balance the pulley.":
  "Wieniec polerować. Koło wyważyć."
"Rolling diameter":
  "Średnica toczna"
"Number of {}":
  "Liczba {1:of}"
"ribs":
  "występy"
"grooves":
  "rowki"
"Width of each on the rolling diameter":
  "Szerokość każdego na średnicy tocznej"
"From the face to the first one's middle":
  "Od czoła do środka pierwszego"
"The rim's material and hardness must bear the pressure that the report gives.":
  "Materiał i twardość wieńca muszą przenieść nacisk podany w raporcie."
"Roller diameter":
  "Średnica rolki"
"Pitch diameter":
  "Średnica podziałowa"
"Root diameter":
  "Średnica stóp"
"Over 2 pins Ø{}":
  "Wymiar przez 2 wałeczki Ø{1}"
"Tooth width":
  "Szerokość zęba"
"Spacing of the rows":
  "Rozstaw rzędów"
"Side relief / its radius":
  "Ścięcie boczne / jego promień"
"Radius of the seat":
  "Promień gniazda rolki"
"Angle of the seat":
  "Kąt gniazda rolki"
"Radius of the flank":
  "Promień boku zęba"
"The tooth gap may lie anywhere between its two forms; the model has their mean.":
  "Wrąb może leżeć dowolnie między dwoma zarysami granicznymi; model ma zarys średni."
"The teeth of all rows stand in line.":
  "Zęby wszystkich rzędów leżą w jednej linii."
"sprocket":
  "koło łańcuchowe"
"Teeth, to ISO 606":
  "Uzębienie wg ISO 606"
"Tooth gap, least / largest form":
  "Wrąb, zarys najmniejszy / największy"
"straight in the axial section":
  "prostoliniowe w przekroju osiowym"
"straight in the normal section of the space":
  "prostoliniowe w przekroju normalnym wrębu"
"involute in the transverse section":
  "ewolwentowe w przekroju czołowym"
"cut by a double-cone disc, tilted by the lead angle":
  "kształtowane narzędziem krążkowym dwustożkowym, pochylonym o kąt wzniosu"
"cut by a disc with convex arcs, tilted by the lead angle":
  "kształtowane narzędziem krążkowym o zarysie łukowym wypukłym, pochylonym o kąt wzniosu"
"Flank form":
  "Rodzaj zarysu"
"Number of starts":
  "Liczba zwojów"
"Axial module":
  "Moduł osiowy"
"Pressure angle of the tool":
  "Kąt zarysu narzędzia"
"Reference diameter":
  "Średnica podziałowa"
"Lead angle":
  "Kąt wzniosu linii zwoju"
"Nominal axial thickness":
  "Nominalna grubość osiowa"
"Disc diameter at the reference cylinder":
  "Średnica narzędzia na walcu podziałowym"
"Radius of the disc's arcs":
  "Promień zarysu narzędzia"
"Centre distance in assembly, ±":
  "Odległość osi w zespole, ±"
"Shaft angle over the wheel's width, ±":
  "Kąt osi na szerokości koła, ±"
"Normal chord at a height of {}":
  "Cięciwa normalna na wysokości {1}"
"Over 3 wires Ø{}":
  "Wymiar przez 3 wałeczki Ø{1}"
"Teeth of the wheel":
  "Liczba zębów koła"
"Runout of the thread":
  "Bicie zwoju"
"{} worm":
  "Ślimak {1}"
"Worm data":
  "Dane ślimaka"
"Root fillet radius":
  "Promień zaokrąglenia stopy"
"Mating wheel":
  "Koło współpracujące"
"Thread thickness, upper / lower limit":
  "Grubość zwoju, wymiar górny / dolny"
"Tolerances: PN-80/M-88522.04, {}":
  "Tolerancje: PN-80/M-88522.04, {1}"
"The flanks are {}.":
  "Boki zwoju są {1}."
"Datum A is the common axis of both shaft ends, which have the same diameter.":
  "Bazą A jest wspólna oś obu czopów, które mają tę samą średnicę."
"Remove the incomplete ends of the thread where they are thinner than its tip.":
  "Niepełne końce zwoju usunąć tam, gdzie są cieńsze od jego wierzchołka."
"Root diameter in the mid-plane":
  "Średnica stóp w płaszczyźnie środkowej"
"Outside diameter of the hob":
  "Średnica zewnętrzna freza"
"Tip radius of the hob":
  "Promień wierzchołka freza"
"Axial thickness of the hob":
  "Grubość osiowa zwoju freza"
"Over 2 balls Ø{}, in the mid-plane":
  "Przez 2 kulki Ø{1}, w pł. środkowej"
"Hob with a copy of the mating worm, at the centre distance shown; that sets the tooth thickness.":
  "Frezować frezem odpowiadającym ślimakowi, przy podanej odległości osi; to ustala grubość zęba."
"outside cylinder; this wheel has no bore":
  "walec zewnętrzny; koło nie ma otworu"
"Rim chamfers: {} × 45°. The mark on the reference arc is for the flanks.":
  "Fazy wieńca: {1} × 45°. Znak na łuku podziałowym dotyczy boków zębów."
"Keyway to DIN 6885-1, centred under a tooth in the mid-plane.":
  "Rowek wpustowy wg DIN 6885-1, w osi zęba w płaszczyźnie środkowej."
"Worm wheel":
  "Koło ślimakowe"
"None; centrifugally cast":
  "Brak; odlew odśrodkowy"
"Wheel data":
  "Dane koła ślimakowego"
"Mating worm":
  "Ślimak współpracujący"
"Tooth thickness, for reference":
  "Grubość zęba, informacyjnie"
"The wheel's mid-plane in mesh, worm above, with the mean backlash. Chain-dotted: the rolling circle.":
  "Płaszczyzna środkowa koła w zazębieniu, ślimak u góry, przy średnim luzie. Linia punktowa: okrąg toczny."
"A flank of the wheel, turned into its axial section. Red: the line of contact at every quarter of a pitch. Thin: where the fillet ends.":
  "Bok zęba koła, obrócony do przekroju osiowego. Czerwone: linia styku co ćwierć podziałki. Cienka: koniec krzywej przejściowej."
"Axial section of the thread ({})":
  "Przekrój osiowy zwoju ({1})"
