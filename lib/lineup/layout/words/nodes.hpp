// The names of XML elements and YAML keys that tell whether an order means something.
#pragma once

#include <array>

#include "lineup/identity/vocabulary.hpp"

namespace lineup::layout::words {

/// Lists whose order is part of what they say. A name counts if one of its words is here.
inline constexpr auto ordered_lists = std::to_array<Words>({
    // What is done in turn.
    {"en",
     "steps step tasks handlers stages phases script scripts command commands cmd cmds args "
     "arguments argv params parameters entrypoint run runcmd bootcmd install exec pipeline "
     "pipelines workflow actions action sequence instructions directions procedure method "
     "migrations patches transforms transformations hooks builders fn"},
    // What is tried in turn, or overrides what came before.
    {"en",
     "rules filters middleware middlewares plugins processors extends overrides layers chain "
     "fallback fallbacks precedence priority priorities order ordered ordering sort routes "
     "classpath patterns envfile initcontainers nameservers relabel parsers matchers env "
     "extensions ciphers paths dirs"},
    // What has its places.
    {"en",
     "coordinates coords points vertices polygon polyline path route itinerary stops bbox matrix "
     "vector range series frames keyframes columns header headers fields ranking rankings "
     "standings leaderboard levels authors chapters toc nav paragraphs lines lyrics verses moves "
     "history changelog timeline days daynames weekdays months monthnames array"},
    {"de",
     "schritte schritt arbeitsschritte anleitung zubereitung ablauf reihenfolge befehle regeln "
     "koordinaten strecke rangliste kapitel autoren spalten zeilen monate wochentage"},
    {"es",
     "pasos paso instrucciones preparacion orden comandos reglas coordenadas ruta clasificacion "
     "capitulos autores columnas meses"},
    {"fr",
     "etapes etape preparation ordre regles coordonnees itineraire classement chapitres auteurs "
     "colonnes lignes mois"},
    {"it", "passi passaggi istruzioni preparazione procedimento percorso classifica capitoli mesi"},
    {"nl", "stappen stap instructies bereiding volgorde regels hoofdstukken maanden"},
    {"pt", "passos etapas instrucoes preparo ordem regras rota"},
    {"ru", "шаги этапы порядок правила координаты маршрут главы"},
    {"ja", "手順 ステップ 作り方 座標"},
    {"zh", "步骤 步驟 顺序 做法 坐标"},
});

/// Elements whose order among their like is part of what they say. A name's last word counts.
inline constexpr auto ordered_elements = std::to_array<Words>({
    {"en",
     "step stage phase task target command exec action instruction direction rule filter mapping "
     "handler interceptor arg argument param parameter case when if include import layer frame "
     "keyframe point pt trkpt rtept trackpoint lap coord coordinate pos vertex nd stop leg segment "
     "seg col column cell field td th dd li listitem p para paragraph line l lg verse stanza "
     "sentence s w token chapter section sect1 sect2 div page slide scene act speech cue measure "
     "move author creator enumerator reg change revision release"},
    {"de", "schritt arbeitsschritt regel punkt zeile spalte zelle absatz kapitel strophe autor"},
    {"es", "paso regla punto linea columna parrafo capitulo"},
    {"fr", "etape regle ligne colonne paragraphe chapitre auteur"},
    {"it", "passo riga paragrafo capitolo"},
    {"nl", "stap regel alinea hoofdstuk"},
    {"ru", "шаг этап точка глава"},
});

/// Keys under which a sequence is the paragraphs of one text.
inline constexpr auto prose_fields = std::to_array<Words>({
    {"en", "description desc summary text body content message comment address bio about"},
    {"de", "beschreibung inhalt adresse anschrift"},
    {"es", "descripcion texto direccion"},
    {"fr", "texte"},
    {"it", "descrizione testo indirizzo"},
    {"ru", "описание текст адрес"},
});

/// The fields of a point.
inline constexpr auto coordinates = std::to_array<Words>({
    {"en", "x y z lat lon lng long latitude longitude"},
});

/// Fields that show a mapping to be one record.
inline constexpr auto record_fields = std::to_array<Words>({
    {"en", "id name title version"},
    {"de", "titel"},
    {"es", "nombre titulo"},
    {"fr", "nom titre"},
    {"it", "nome titolo"},
    {"nl", "naam"},
    {"ru", "имя название"},
});

}  // namespace lineup::layout::words
