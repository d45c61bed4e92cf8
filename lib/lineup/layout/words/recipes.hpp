// The words by which a recipe with no headings is known. They are for a WordSet.
#pragma once

#include <array>

#include "lineup/identity/vocabulary.hpp"

namespace lineup::layout::words {

/// What follows the number of an ingredient.
inline constexpr auto measures = std::to_array<Words>({
    {"en",
     "g gr gram grams kg ml cl dl l c cup cups tsp tsps teaspoon teaspoons tbs tbsp tbsps "
     "tablespoon tablespoons oz ounce ounces lb lbs pound pounds clove cloves pinch"},
    {"cs", "lžíce lžička lžičky hrnek hrnky"},
    {"de", "el tl esslöffel teelöffel prise tasse tassen becher bund päckchen gramm"},
    {"es", "taza tazas cucharada cucharadas cucharadita cucharaditas gramos dientes pizca"},
    {"fi", "rkl"},
    {"fr", "cuillère cuillères càs càc sachet gousse gousses pincée grammes"},
    {"hu", "dkg ek evőkanál teáskanál"},
    {"id", "sdm sdt siung"},
    {"it", "cucchiaio cucchiai cucchiaino cucchiaini spicchio spicchi pizzico grammi"},
    {"ja", "個 本 枚 片 cc"},
    {"ko", "큰술 작은술 컵 개"},
    {"nl", "eetlepel eetlepels theelepel theelepels teentje teentjes"},
    {"pl", "łyżka łyżki łyżek łyżeczka łyżeczki szklanka szklanki dag"},
    {"pt", "xícara xícaras colher colheres dentes gramas"},
    {"ru", "г гр кг мл л ст стл чл шт стакан стакана зубчика"},
    {"sv", "msk tsk krm spsk ss ts"},
    {"tr", "adet yemek çay su tatlı"},
    {"zh", "克 个 勺 毫升 汤匙 茶匙"},
});

/// The name, or its last word, of what is said about a whole recipe.
inline constexpr auto recipe_fields = std::to_array<Words>({
    {"en", "time prep cook serves servings yield yields makes difficulty cuisine calories"},
    {"de", "portionen zubereitungszeit arbeitszeit kochzeit backzeit dauer schwierigkeit"},
    {"es", "raciones porciones tiempo dificultad"},
    {"fr", "portions temps cuisson difficulté"},
    {"it", "porzioni dosi cottura difficoltà"},
    {"nl", "porties bereidingstijd"},
    {"pl", "porcje czas"},
    {"pt", "rendimento porções tempo"},
    {"ru", "порций порции время"},
});

/// What starts the heading of a part, as in "For the sauce".
inline constexpr auto part_openers = std::to_array<Words>({
    {"en", "for"},
    {"de", "für"},
    {"es", "para"},
    {"fr", "pour"},
    {"it", "per"},
    {"nl", "voor"},
    {"ru", "для"},
});

/// The parts of a dish that have ingredients of their own, and are seldom one.
inline constexpr auto dish_parts = std::to_array<Words>({
    {"en", "marinade marination topping toppings filling garnish dough batter frosting glaze"},
    {"de", "teig füllung belag guss"},
    {"es", "relleno masa adobo"},
    {"fr", "garniture farce"},
    {"it", "ripieno impasto"},
    {"ru", "тесто начинка маринад"},
});

/// What stands before the number of a step, or of a day of a journey.
inline constexpr auto step_labels = std::to_array<Words>({
    {"en", "step stage phase day"},
    {"de", "schritt tag"},
    {"es", "paso día"},
    {"fr", "étape jour"},
    {"id", "langkah"},
    {"it", "passo passaggio fase giorno"},
    {"nl", "stap dag"},
    {"pl", "krok dzień"},
    {"pt", "etapa dia"},
    {"ru", "шаг этап день"},
    {"sv", "steg"},
    {"tr", "adım"},
    {"uk", "крок"},
});

}  // namespace lineup::layout::words
