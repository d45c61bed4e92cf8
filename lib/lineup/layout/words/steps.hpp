// The words by which a recipe's or a procedure's steps are known. They are for a WordSet.
#pragma once

#include <array>

#include "lineup/identity/vocabulary.hpp"

namespace lineup::layout::words {

/// Headings above steps, with or without numbers.
inline constexpr auto step_headings = std::to_array<Words>({
    {"en", "method directions instructions steps procedure preparation stepbystep walkthrough"},
    {"cs", "postup příprava"},
    {"da", "fremgangsmåde tilberedning"},
    {"de", "zubereitung anleitung schritte arbeitsschritte vorgehen vorgehensweise ablauf"},
    {"es", "preparación elaboración instrucciones pasos procedimiento"},
    {"fi", "valmistus valmistusohje ohjeet"},
    {"fr", "préparation étapes méthode procédure déroulement"},
    {"hu", "elkészítés elkészítése"},
    {"id", "langkah langkahlangkah"},
    {"it", "preparazione procedimento istruzioni passaggi procedura"},
    {"ja", "作り方 手順"},
    {"ko", "조리법 만드는 순서"},
    {"nl", "bereiding bereidingswijze werkwijze stappen instructies"},
    {"no", "fremgangsmåte framgangsmåte"},
    {"pl", "przygotowanie przygotowania wykonanie instrukcja kroki"},
    {"pt", "preparo preparação instruções passos etapas"},
    {"ru", "приготовление приготовления инструкция шаги"},
    {"sv", "tillagning instruktioner görsåhär"},
    {"tr", "hazırlanışı yapılışı adımlar"},
    {"uk", "приготування інструкція кроки"},
    {"zh", "做法 步骤 步驟 操作 制作方法"},
});

/// In a sentence above a few items, as in "It takes seven steps:".
inline constexpr auto step_nouns = std::to_array<Words>({
    {"en", "steps stages phases layers"},
    {"de", "schritte schritten phasen schichten"},
    {"es", "pasos etapas capas"},
    {"fr", "étapes couches"},
    {"it", "passaggi fasi strati"},
    {"nl", "stappen lagen"},
    {"pl", "kroki kroków warstwy"},
    {"pt", "passos camadas"},
    {"ru", "шаги шагов этапы слои слоями"},
});

/// Headings under which numbers give an order that matters.
inline constexpr auto numbered_step_headings = std::to_array<Words>({
    {"en",
     "install installation installing setup usage quickstart started howto reproduce tutorial "
     "recipe algorithm workflow process contents building assembly"},
    {"de", "rezept einrichtung inhalt inhaltsverzeichnis"},
    {"es", "instalación receta índice"},
    {"fr", "recette sommaire"},
    {"it", "installazione ricetta"},
    {"nl", "installatie recept"},
    {"pt", "instalação receita"},
    {"ru", "установка рецепт содержание"},
    {"zh", "安装 目录"},
});

inline constexpr auto ingredient_headings = std::to_array<Words>({
    {"en", "ingredients"},
    {"cs", "suroviny ingredience"},
    {"da", "ingredienser"},
    {"de", "zutaten"},
    {"es", "ingredientes"},
    {"fi", "ainekset"},
    {"hu", "hozzávalók"},
    {"it", "ingredienti"},
    {"ja", "材料"},
    {"ko", "재료"},
    {"nl", "ingrediënten"},
    {"pl", "składniki"},
    {"ru", "ингредиенты"},
    {"tr", "malzemeler"},
    {"uk", "інгредієнти"},
    {"zh", "食材 原料 用料"},
});

/// Tasks start with verbs too, and may be done in any order.
inline constexpr auto task_headings = std::to_array<Words>({
    {"en", "todo todos tasks chores errands ideas tips goals wishlist changes changelog"},
    {"de", "aufgaben ideen tipps"},
    {"es", "tareas pendientes"},
    {"fr", "tâches idées"},
});

/// What a step in the kitchen starts with or, in German and Dutch, ends with.
inline constexpr auto cooking_verbs = std::to_array<Words>({
    {"en",
     "add bake beat blend boil bring brown chill chop combine cook cool cover cut dice drain "
     "drizzle fold fry garnish grate grease grill heat knead leave let line marinate mash melt "
     "mince mix peel place pour preheat put reduce rinse roast roll rub saute season serve sift "
     "simmer slice soak soften spread sprinkle stir strain toss transfer wash whisk"},
    {"de",
     "abgießen anbraten aufkochen backen bestreuen braten dazugeben erhitzen geben hacken "
     "hinzufügen kneten kochen köcheln lassen mischen rühren schälen schneiden servieren "
     "unterheben vermengen verrühren vorheizen waschen würzen"},
    {"es",
     "agrega agregar añade añadir bate batir calienta calentar cocer cocina cocinar corta cortar "
     "deja dejar freír hervir hornea hornear lava lavar mezcla mezclar pela pelar pica picar pon "
     "poner precalienta precalentar servir sirve verter vierte"},
    {"fr",
     "ajouter ajoutez battre battez couper coupez cuire enfourner enfournez éplucher épluchez "
     "faire faites fouetter fouettez incorporer incorporez laisser laissez laver lavez mélanger "
     "mélangez mettre mettez préchauffer préchauffez servez verser versez"},
    {"it",
     "aggiungere aggiungete aggiungi cuocere cuocete fate infornare infornate lasciare lasciate "
     "lavare lavate mescolare mescolate mettere mettete scaldare scaldate scolare scolate servire "
     "servite tagliare tagliate unire unite versare versate"},
    {"nl", "bak breng giet klop kook laat meng roer schil serveer snijd snij verhit verwarm voeg"},
    {"pl", "dodaj dodać gotuj gotować piecz pokrój pokroić smaż wlej wlać wymieszaj wymieszać"},
    {"pt",
     "acrescente adicione aqueça asse bata coloque corte cozinhe deixe despeje junte leve misture "
     "refogue sirva tempere"},
    {"ru",
     "варить варите взбейте взбить выложите выложить выпекайте выпекать добавить добавьте залейте "
     "залить нарежьте нарезать обжарить обжарьте перемешайте перемешать посолить разогрейте "
     "смешайте смешать"},
    {"sv", "blanda grädda hacka häll koka låt rör servera skala skär smält stek tillsätt vispa"},
});

/// The same at a machine or a workbench.
inline constexpr auto procedure_verbs = std::to_array<Words>({
    {"en",
     "attach build cd choose click clone close commit compile configure confirm connect copy "
     "create disconnect download drag edit enable enter extract fork go hold insert install launch "
     "lift log loosen navigate open paste plug press pull push reboot release remove repeat "
     "replace restart run save scroll select set start switch tap tighten turn type unplug "
     "unscrew unzip verify wait"},
    {"de",
     "anklicken auswählen drücken eingeben einschalten entfernen herunterladen installieren "
     "klicke klicken öffne öffnen speichern starte starten wähle wählen"},
    {"es",
     "abra abre abrir descarga descargar ejecuta ejecutar haga haz instala instalar presione pulsa "
     "pulse selecciona seleccionar seleccione"},
    {"fr",
     "appuyez choisissez cliquer cliquez installer installez lancer lancez ouvrez ouvrir "
     "sélectionner sélectionnez télécharger téléchargez"},
    {"it", "apri aprire avvia clicca installa premi premere scarica seleziona selezionare"},
    {"nl", "druk kies klik installeer selecteer"},
    {"pt", "baixe clique execute instale pressione selecione"},
    {"ru", "введите выберите запустите нажмите откройте скачайте установите"},
});

/// What ties a step to those before it.
inline constexpr auto sequence_words = std::to_array<Words>({
    {"en", "then next finally afterwards meanwhile lastly once step"},
    {"de", "dann danach anschließend zuletzt schließlich zuerst inzwischen schritt"},
    {"es", "luego después finalmente mientras paso"},
    {"fr", "puis ensuite enfin étape"},
    {"it", "poi quindi infine intanto passo"},
    {"nl", "daarna vervolgens ondertussen stap"},
    {"pl", "następnie potem krok"},
    {"pt", "depois enquanto"},
    {"ru", "затем потом далее шаг"},
});

/// Names of settings whose values are taken in turn.
inline constexpr auto ordered_keys = std::to_array<Words>({
    {"en",
     "args argv arguments cmd command commands entrypoint exec run script scripts shell flags "
     "rustflags options opts addopts order ordering priority priorities precedence sequence steps "
     "step stages stage pipeline chain middleware middlewares migrations path paths pythonpath "
     "fallback fallbacks rules rule routes route redirects overrides hooks layers columns header "
     "coordinates points point directions instructions method history nav index source"},
});

}  // namespace lineup::layout::words
