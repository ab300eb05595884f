"Two figures are {}, unless the name says otherwise.":
  "Dwie liczby to {1}, o ile nazwa nie mówi inaczej."
"No picture: {}.":
  "Brak rysunku: {1}."
"item":
  "poz."
"quantity":
  "ilość"
"part":
  "część"
"designation":
  "oznaczenie"
"material":
  "materiał"
"drawing":
  "rysunek"
"required rating":
  "wymagana nośność"
"{} with {}, {}":
  "{1} + {2}, {3}"
"{} mm long":
  "długość {1} mm"
"{} bearing":
  "łożysko {1}"
"{} wheel of the {} drive":
  "koło {1} ({2})"
"none":
  "brak"
"{}, in the plane of the mesh":
  "{1}, w płaszczyźnie zazębienia"
"{}, across it":
  "{1}, prostopadle do niej"
"bending, {}":
  "zginanie, {1}"
"torque":
  "moment obrotowy"
"radius, mm":
  "promień, mm"
"bending, N·m":
  "zginanie, N·m"
"resultant, N·m":
  "wypadkowy, N·m"
"deflection, µm":
  "ugięcie, µm"
"slope, mrad":
  "kąt ugięcia, mrad"
"along the shaft, mm":
  "wzdłuż wału, mm"
"Under the nominal load, for each direction of the input. Black: bearings' reactions. Red: meshes.":
  "Pod obciążeniem nominalnym, dla obu kierunków obrotów wejścia. Czarne: reakcje łożysk. Czerwone: zazębienia."
"from the pinion's datum face, mm":
  "od czoła bazowego zębnika, mm"
"load, N/mm":
  "obciążenie, N/mm"
"this design":
  "ten projekt"
"pinion from its first bearing, mm":
  "zębnik od pierwszego łożyska, mm"
"The load along the face, and K_Hβ as the pair moves between rigid bearings with no other load.":
  "Obciążenie wzdłuż szerokości wieńca oraz K_Hβ przy przesuwaniu pary między sztywnymi łożyskami, bez innych obciążeń."
"or":
  "lub"
"Loads and stresses are those of the heaviest load case; the safeties hold for the whole spectrum.":
  "Obciążenia i naprężenia dotyczą najcięższego przypadku; współczynniki bezpieczeństwa obowiązują dla całego widma."
"{} U is the damage at the least safety.":
  "{1} U to uszkodzenie przy wymaganym współczynniku."
"FAILED: {}":
  "NIE SPEŁNIA: {1}"
"check fails":
  "niespełniony warunek"
"checks fail":
  "niespełnionych warunków"
"PASSED: every check holds":
  "SPEŁNIA: wszystkie warunki są spełnione"
"PASSED the geometric checks; the load capacity was not rated":
  "SPEŁNIA warunki geometryczne; nośności nie sprawdzono"
"stage":
  "stopień"
"shafts":
  "wały"
"Not rated":
  "Nie sprawdzono"
"the load capacity":
  "nośność"
"Stage {}: {}":
  "Stopień {1}: {2}"
"Shaft {}: {}":
  "Wał {1}: {2}"
"{}, cut on the shaft":
  "{1}, uzębienie nacięte na wale"
"The firm's own data was laid over these tables":
  "Na te tablice nałożono własne dane firmy"
"The whole drive":
  "Cały napęd"
"Parts list":
  "Wykaz części"
"Rating method":
  "Metoda obliczeń"
"Check":
  "Warunek"
"Value":
  "Wartość"
"Limit":
  "Granica"
"ok":
  "ok"
"FAILS":
  "NIE SPEŁNIA"
"Warnings":
  "Ostrzeżenia"
"Permissible torque and life":
  "Dopuszczalny moment i trwałość"
"Load spectrum":
  "Widmo obciążeń"
"Steps, in mm":
  "Stopnie wału, w mm"
"Inputs":
  "Dane wejściowe"
"Defaults taken":
  "Przyjęte wartości domyślne"
"Diagrams":
  "Wykresy"
"The parts in mesh":
  "Części w zazębieniu"
"Calculation":
  "Obliczenia"
"Angles are listed in degrees and enter the formulas in radians.":
  "Kąty podano w stopniach, a do wzorów wchodzą w radianach."
"A formula without an index holds for each gear":
  "Wzór bez indeksu dotyczy każdego z kół"
"Of such a pair of figures, mate() is the other one, and mean(), product(), larger() and smaller() combine the two; pair() makes one.":
  "Dla takiej pary liczb mate() to druga z nich, a mean(), product(), larger() i smaller() to ich średnia, iloczyn, większa i mniejsza; pair() tworzy parę."
"inv(α) = tan(α) − α, and arcinv is its inverse. clip(x, a, b) holds x between a and b.":
  "inv(α) = tan(α) − α, a arcinv to funkcja odwrotna. clip(x; a; b) ogranicza x do przedziału od a do b."
"Data":
  "Dane"
"Formula":
  "Obliczenia"
"Result":
  "Wyniki"
"Calculated with gearcad":
  "Obliczono programem gearcad"
"Some texts have no translation, and stay in English.":
  "Niektóre teksty nie mają tłumaczenia i pozostają po angielsku."
