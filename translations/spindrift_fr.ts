<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: written by a language model, and not reviewed by a French-speaking oceanographer. -->
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>&amp;Oui</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>&amp;Non</translation>
    </message>
</context>
<context>
    <name>spindrift::Text</name>
    <message>
        <source>Those observations were read from a file that is not in the project.</source>
        <translation>Ces relevés viennent d’un fichier qui n’est pas dans le projet.</translation>
    </message>
    <message>
        <source>Observations: %1</source>
        <translation>Relevés&#xa0;: %1</translation>
    </message>
    <message>
        <source>1 observation</source>
        <translation>1 relevé</translation>
    </message>
    <message>
        <source>%1 observations</source>
        <translation>%1 relevés</translation>
    </message>
    <message>
        <source>Each observation counts once.</source>
        <translation>Chaque relevé compte une fois.</translation>
    </message>
    <message>
        <source>Few data for %1: month weighting gives those observations a large weight.</source>
        <translation>Peu de données pour %1&#xa0;: la pondération mensuelle donne un grand poids à ces relevés.</translation>
    </message>
    <message>
        <source>Observations whose instrument correction is unreliable (Tucker&apos;s at a Tz of 3.5 s or less, or any without a Tz): %1.</source>
        <translation>Relevés dont la correction instrumentale est peu fiable (celle de Tucker pour un Tz de 3.5 s ou moins, ou toute correction sans Tz)&#xa0;: %1.</translation>
    </message>
    <message>
        <source>All of this site&apos;s sea states are left out: they have failed or been rejected.</source>
        <translation>Tous les états de mer de ce site sont écartés : ils ont échoué ou ont été rejetés.</translation>
    </message>
    <message>
        <source>No observation passes the filter.</source>
        <translation>Aucun relevé ne passe le filtre.</translation>
    </message>
    <message>
        <source>This needs %1, which none of the selected observations has.</source>
        <translation>Il faut %1, ce qui manque à tous les relevés sélectionnés.</translation>
    </message>
    <message>
        <source>Only %1 % of the observations have a direction.</source>
        <translation>Seuls %1&#xa0;% des relevés ont une direction.</translation>
    </message>
    <message>
        <source>Only %1 % of the observations have all that the filter tests.</source>
        <translation>Seuls %1&#xa0;% des relevés ont toutes les grandeurs du filtre.</translation>
    </message>
    <message>
        <source>Observations: %1
Time: %2</source>
        <translation>Relevés&#xa0;: %1
Temps&#xa0;: %2</translation>
    </message>
    <message>
        <source>Number of observations</source>
        <translation>Nombre de relevés</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>Relevés</translation>
    </message>
    <message>
        <source>Observations: %1
Time: %2
Energy: %3</source>
        <translation>Relevés&#xa0;: %1
Temps&#xa0;: %2
Énergie&#xa0;: %3</translation>
    </message>
    <message>
        <source>Underlined: number of observations, where under 1 ppt.</source>
        <translation>Souligné&#xa0;: nombre de relevés, en dessous de 1 ‰.</translation>
    </message>
    <message>
        <source>The subset falls %1 short of %2, because too few sea states have the winds it needs.</source>
        <translation>Il manque à l’échantillon %1 états de mer sur %2, car trop peu ont les vents requis.</translation>
    </message>
    <message>
        <source>No selected sea state has a wind that the quotas need within 2 hours of it.</source>
        <translation>Aucun état de mer sélectionné n’a, à moins de 2 heures, un vent requis par les quotas.</translation>
    </message>
    <message>
        <source>%1 has no wind at the times of the waves, so sea states are classed by this site&apos;s own wind.</source>
        <translation>%1 n’a pas de vent aux dates de la houle&#xa0;: les états de mer sont classés selon le vent de ce site-ci.</translation>
    </message>
    <message>
        <source>The limits are those of a %1, from %2 years of observations.</source>
        <translation>Les bornes sont celles d’un %1, tiré de %2 ans de mesures.</translation>
    </message>
    <message>
        <source>The %1 is not bounded by these data: %2 years of observations show only that it is probably over %3.</source>
        <translation>Ces données ne bornent pas la valeur «&#xa0;%1&#xa0;»&#xa0;: %2 ans de mesures montrent seulement qu’elle dépasse probablement %3.</translation>
    </message>
    <message>
        <source>There are no observations from %1. If storms come then, the values are too low.</source>
        <translation>Il n’y a aucune mesure pour %1. Si des tempêtes surviennent alors, les valeurs sont trop basses.</translation>
    </message>
    <message>
        <source>Do not design to the %1 or what follows from it. A longer series or a hindcast is needed.</source>
        <translation>Ne dimensionnez pas d’après la valeur «&#xa0;%1&#xa0;» ni ce qui en découle. Il faut des mesures plus longues ou un rejeu numérique.</translation>
    </message>
    <message>
        <source>In place of the site&apos;s observations: a table of lower limit, upper limit and share or count.</source>
        <translation>Au lieu des relevés du site&#xa0;: un tableau de limite inférieure, limite supérieure et fréquence ou effectif.</translation>
    </message>
    <message>
        <source>In place of the site&apos;s observations: the highest Hs of each month of each year.</source>
        <translation>Au lieu des relevés du site&#xa0;: la plus forte Hs de chaque mois de chaque année.</translation>
    </message>
    <message>
        <source>Observations as sampled</source>
        <translation>Mesures telles quelles</translation>
    </message>
    <message>
        <source>Single observations scatter, so their peaks are some per cent higher than those of 3-hour means.</source>
        <translation>Les mesures isolées sont dispersées&#xa0;: leurs pics dépassent de quelques pour cent ceux des moyennes sur 3 heures.</translation>
    </message>
    <message>
        <source>A histogram or a table of maxima has no observations to pick: clear the filter&apos;s sectors and ranges.</source>
        <translation>Un histogramme ou un tableau de maxima n’a pas de relevés à choisir&#xa0;: effacez les secteurs et les plages du filtre.</translation>
    </message>
    <message>
        <source>The values are for observations as sampled, mostly every %1, and not for 3-hour means.</source>
        <translation>Les valeurs portent sur les mesures telles quelles, le plus souvent au pas de %1, et non sur des moyennes sur 3 heures.</translation>
    </message>
    <message>
        <source>The values are for observations as sampled, mostly every %1.</source>
        <translation>Les valeurs portent sur les mesures telles quelles, le plus souvent au pas de %1.</translation>
    </message>
    <message>
        <source>Sea states in the subset</source>
        <translation>Taille de l’échantillon</translation>
    </message>
    <message>
        <source>The site whose wind gives the long-term table and classes the sea states.</source>
        <translation>Le site dont le vent donne la table à long terme et classe les états de mer.</translation>
    </message>
    <message>
        <source>Draw only sea states that have a spectrum.</source>
        <translation>Ne tirer que des états de mer qui ont un spectre.</translation>
    </message>
    <message>
        <source>Paired sea states with Hs of %1 m or more</source>
        <translation>États de mer appariés avec Hs d’au moins %1 m</translation>
    </message>
    <message>
        <source>No sea states pair at a lag of %1.</source>
        <translation>Aucune paire pour un décalage de %1.</translation>
    </message>
    <message>
        <source>Each sea state is paired with the other site&apos;s nearest at each lag, within half the finer interval. The interval of the correlation comes from leaving out blocks of a week or more in turn, which allows for autocorrelation.</source>
        <translation>Pour chaque décalage, chaque état de mer est apparié au plus proche de l’autre site, à la moitié du plus petit intervalle près. L’intervalle de la corrélation s’obtient en omettant tour à tour des blocs d’au moins une semaine, ce qui tient compte de l’autocorrélation.</translation>
    </message>
    <message>
        <source>The other site&apos;s sea states, at the lag, stand in for the times missing here. Each class of Hs is scaled by its share of the combined data over its share of the measured data, and mean power is taken again from the means of the classes.</source>
        <translation>Les états de mer de l’autre site, décalés, remplacent ceux qui manquent ici. Chaque classe de Hs est multipliée par le rapport de sa part des données réunies à sa part des données mesurées, puis la puissance moyenne est recalculée d’après les moyennes des classes.</translation>
    </message>
    <message>
        <source>The sea states whose bias is estimated.</source>
        <translation>Les états de mer dont le biais est estimé.</translation>
    </message>
    <message>
        <source>Sea states in the mean</source>
        <translation>États de mer dans la moyenne</translation>
    </message>
    <message>
        <source>Sea states from the other site</source>
        <translation>États de mer de l’autre site</translation>
    </message>
    <message>
        <source>p, for independent sea states</source>
        <translation>p, états de mer indépendants</translation>
    </message>
    <message>
        <source>%1 has no sea states that can be used.</source>
        <translation>%1 n’a aucun état de mer utilisable.</translation>
    </message>
    <message>
        <source>No sea state passes the filter.</source>
        <translation>Aucun état de mer ne passe le filtre.</translation>
    </message>
    <message>
        <source>The sites have no time in common: %1 has sea states from %2 to %3, and %4 from %5 to %6.</source>
        <translation>Les sites n’ont pas de période commune&#xa0;: %1 a des états de mer du %2 au %3, et %4 du %5 au %6.</translation>
    </message>
    <message>
        <source>Only %1 sea states pair with those of %2: too few to say how the sites are related.</source>
        <translation>Seuls %1 états de mer s’apparient avec ceux de %2&#xa0;: c’est trop peu pour dire comment les sites sont liés.</translation>
    </message>
    <message>
        <source>Sea states outside</source>
        <translation>Mesures au-dehors</translation>
    </message>
    <message>
        <source>Sea states: %1</source>
        <translation>États de mer&#xa0;: %1</translation>
    </message>
    <message>
        <source>Share of sea states above</source>
        <translation>Part des mesures au-dessus</translation>
    </message>
    <message>
        <source>The models need three classes of Hs, of 0.5 m, with 50 sea states each.</source>
        <translation>Les modèles demandent trois classes de Hs, de 0,5 m, de 50 mesures chacune.</translation>
    </message>
    <message>
        <source>μ and σ are fitted to the classes of Hs that have 50 sea states or more.</source>
        <translation>μ et σ sont ajustés aux classes de Hs qui comptent au moins 50 mesures.</translation>
    </message>
    <message>
        <source>Wind is the mean over %1 at %2 m, from observations at %3 m that are taken for 10-minute means.</source>
        <translation>Le vent est la moyenne sur %1 à %2 m, d’après des mesures à %3 m tenues pour des moyennes sur 10 minutes.</translation>
    </message>
    <message>
        <source>Wind is the mean over %1 at the anemometer, whose observations are taken for 10-minute means.</source>
        <translation>Le vent est la moyenne sur %1 à l’anémomètre, dont les mesures sont tenues pour des moyennes sur 10 minutes.</translation>
    </message>
    <message>
        <source>3 s for a gust, 3600 s for an hourly mean. The observations are taken for 10-minute means.</source>
        <translation>3 s pour une rafale, 3600 s pour une moyenne horaire. Les mesures sont tenues pour des moyennes sur 10 minutes.</translation>
    </message>
    <message>
        <source>No observation has a direction. Seasons and months need none.</source>
        <translation>Aucune mesure n’a de direction. Les saisons et les mois s’en passent.</translation>
    </message>
    <message>
        <source>No fit to every observation</source>
        <translation>Pas d’ajustement à tous les relevés</translation>
    </message>
    <message>
        <source>Four laws are fitted to all observations and three to the highest seas. Intervals allow for sampling error alone; the spread between methods shows the error of choosing a law. A fit is too low or too high if the storms above its return values fail a Poisson test at 1 %.</source>
        <translation>Quatre lois sont ajustées à toutes les mesures et trois aux plus fortes mers. Les intervalles ne couvrent que l’erreur d’échantillonnage&#xa0;; l’écart entre méthodes montre l’erreur due au choix d’une loi. Un ajustement est trop bas ou trop haut si les tempêtes au-dessus de ses niveaux de retour échouent à un test de Poisson à 1&#xa0;%.</translation>
    </message>
    <message>
        <source>The Fisher-Tippett I law, exp(-exp(-(h - A)/B)), is fitted to all observations by moments. Intervals of the fits to all observations come from resampling whole years, or months if there are under five years.</source>
        <translation>La loi de Fisher-Tippett I (Gumbel), exp(-exp(-(h - A)/B)), est ajustée à tous les relevés par la méthode des moments. Les intervalles de ces ajustements viennent du rééchantillonnage d’années entières, ou de mois s’il y a moins de cinq ans.</translation>
    </message>
    <message>
        <source>The Weibull law 1 - exp(-((h - A)/B)^C) is given the mean and variance of all observations, and the location A, not below zero, with the least chi-squared over the classes.</source>
        <translation>La loi de Weibull 1 - exp(-((h - A)/B)^C) reçoit la moyenne et la variance de tous les relevés, et la position A, non négative, qui minimise le khi-deux sur les classes.</translation>
    </message>
    <message>
        <source>This method needs observations or a histogram.</source>
        <translation>Cette méthode nécessite des relevés ou un histogramme.</translation>
    </message>
    <message>
        <source>A whole class of observations lies below the location: chi-squared is infinite.</source>
        <translation>Toute une classe de relevés est sous la position&#xa0;: le khi-deux est infini.</translation>
    </message>
    <message>
        <source>A year with a data return under %1 % is not fitted.</source>
        <translation>Une année couverte à moins de %1&#xa0;% n’est pas ajustée.</translation>
    </message>
    <message>
        <source>This method needs observations.</source>
        <translation>Cette méthode nécessite des relevés.</translation>
    </message>
    <message>
        <source>The value of a season or month is exceeded in it once in %1 years. That of a year is what its observations alone would predict.</source>
        <translation>La valeur d’une saison ou d’un mois y est dépassée une fois en %1 ans. Celle d’une année est ce que prédiraient ses seuls relevés.</translation>
    </message>
    <message>
        <source>This method needs observations or a table of monthly maxima.</source>
        <translation>Cette méthode nécessite des relevés ou un tableau de maxima mensuels.</translation>
    </message>
    <message>
        <source>FT-1 by maximum likelihood, for years and months with a data return of %1 % or more.</source>
        <translation>FT-1 par maximum de vraisemblance, pour les années et les mois couverts à %1&#xa0;% ou plus.</translation>
    </message>
    <message>
        <source>Highest observations</source>
        <translation>Plus fortes valeurs</translation>
    </message>
    <message>
        <source>Years with 80 % data return</source>
        <translation>Années couvertes à 80&#xa0;%</translation>
    </message>
    <message>
        <source>First to last sea state</source>
        <translation>Du premier au dernier état de mer</translation>
    </message>
    <message>
        <source>The measuring period is the time within 12 hours of a sea state at %1.</source>
        <translation>La période de mesure est le temps situé à moins de 12 heures d’un état de mer à %1.</translation>
    </message>
    <message>
        <source>The wind series is hardly longer than the wave series, so it says little of the long term.</source>
        <translation>La série de vent est à peine plus longue que celle des vagues : elle dit peu de chose du long terme.</translation>
    </message>
    <message>
        <source>Mean Hs of all sea states (m)</source>
        <translation>Hs moyenne de tous les états de mer (m)</translation>
    </message>
    <message>
        <source>The selected sea states have no gaps.</source>
        <translation>Les états de mer sélectionnés n’ont pas de lacune.</translation>
    </message>
    <message>
        <source>All sea states</source>
        <translation>Tous les états de mer</translation>
    </message>
    <message>
        <source>Sea states (%)</source>
        <translation>États de mer (%)</translation>
    </message>
    <message>
        <source>Mean Hs just before a gap is %1 m, against %2 m for all sea states.</source>
        <translation>La Hs moyenne juste avant une lacune est de %1 m, contre %2 m pour tous les états de mer.</translation>
    </message>
    <message>
        <source>An observation stands for the commonest spacing of observations in its month. Data return is the sum of those intervals over the time that could have been observed.</source>
        <translation>Un relevé représente l’espacement le plus courant dans son mois. Le taux de couverture est la somme de ces intervalles divisée par le temps qui aurait pu être observé.</translation>
    </message>
    <message>
        <source>Least data return of a month</source>
        <translation>Couverture mensuelle min.</translation>
    </message>
    <message>
        <source>A station with a longer series of wind.</source>
        <translation>Une station dont la série de vent est plus longue.</translation>
    </message>
    <message>
        <source>Data return takes in every observation, whether or not it meets the filter&apos;s sectors and ranges.</source>
        <translation>La couverture compte tous les relevés, qu’ils soient ou non dans les secteurs et les plages du filtre.</translation>
    </message>
    <message>
        <source>All observations</source>
        <translation>Tous les relevés</translation>
    </message>
    <message>
        <source>Persistence needs more than one observation.</source>
        <translation>La persistance nécessite plus d’un relevé.</translation>
    </message>
    <message>
        <source>The observations are over %1 h apart, so no spell can be followed. Raise the longest spacing bridged (--max-gap).</source>
        <translation>Les relevés sont espacés de plus de %1 h&#xa0;: aucun épisode ne peut être suivi. Augmentez le plus long intervalle comblé (--max-gap).</translation>
    </message>
    <message>
        <source>A storm is a spell above a threshold, and a calm one at or below it. Its ends are interpolated between observations. A spell that meets a long gap, or the edge of a season, is counted and marked as cut short.</source>
        <translation>Une tempête est un épisode au-dessus d’un seuil, et un calme un épisode au plus égal à ce seuil. Ses bornes sont interpolées entre les relevés. Un épisode qui touche une longue lacune ou le bord d’une saison est compté et marqué comme tronqué.</translation>
    </message>
    <message>
        <source>Count whole observations</source>
        <translation>Relevés entiers</translation>
    </message>
    <message>
        <source>A spell lasts the intervals of its observations; crossings are not interpolated.</source>
        <translation>Un épisode dure les intervalles de ses relevés&#xa0;; les franchissements ne sont pas interpolés.</translation>
    </message>
    <message>
        <source>Sea states above</source>
        <translation>Relevés au-dessus</translation>
    </message>
    <message>
        <source>All of a sea state&apos;s energy is put at its one wave direction.</source>
        <translation>Toute l’énergie d’un état de mer est attribuée à son unique direction de houle.</translation>
    </message>
    <message>
        <source>Sea states left out for lack of a direction: %1.</source>
        <translation>États de mer écartés faute de direction&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Only %1 % of the sea states have a direction.</source>
        <translation>Seuls %1&#xa0;% des états de mer ont une direction.</translation>
    </message>
    <message>
        <source>Sea state</source>
        <translation>État de mer</translation>
    </message>
    <message>
        <source>Sea states with a spectrum</source>
        <translation>États de mer avec spectre</translation>
    </message>
    <message>
        <source>Sea states with an estimated Te</source>
        <translation>États de mer à Te estimée</translation>
    </message>
    <message>
        <source>Sea states left out for lack of a period: %1.</source>
        <translation>États de mer écartés faute de période&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 sea states have a spectrum, and the means are of those alone.</source>
        <translation>Seuls %1 des %2 états de mer ont un spectre, et les moyennes ne portent que sur eux.</translation>
    </message>
    <message>
        <source>No selected sea state at %1 has a directional spectrum. The nearest is that of %2.</source>
        <translation>Aucun état de mer sélectionné n’a de spectre directionnel le %1. Le plus proche est celui du %2.</translation>
    </message>
    <message>
        <source>Sea states used</source>
        <translation>États de mer retenus</translation>
    </message>
    <message>
        <source>The selected observations are all calms, which have no period.</source>
        <translation>Les relevés sélectionnés sont tous des calmes, qui n’ont pas de période.</translation>
    </message>
    <message>
        <source>Old reports give a cell under 1 ppt as its number of observations, underlined.</source>
        <translation>Les anciens rapports donnent une case de moins de 1 ‰ par son nombre de mesures, souligné.</translation>
    </message>
    <message>
        <source>%1, %2 observations</source>
        <translation>%1, %2 enreg.</translation>
    </message>
    <message>
        <source>Observations left out for lack of %1: %2.</source>
        <translation>Relevés écartés faute de %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Where sea states share a bar, the highest is drawn.</source>
        <translation>Quand des états de mer partagent une barre, le plus fort est tracé.</translation>
    </message>
    <message>
        <source>Where observations share a bar, the highest is drawn.</source>
        <translation>Quand des relevés partagent une barre, le plus fort est tracé.</translation>
    </message>
    <message>
        <source>Each sea state counts once.</source>
        <translation>Chaque état de mer compte une fois.</translation>
    </message>
    <message>
        <source>The set&apos;s mean power is %1, but that of the sea states it stands for is %2.</source>
        <translation>La puissance moyenne du jeu est de %1, mais celle des états de mer qu’il représente est de %2.</translation>
    </message>
    <message>
        <source>Set %1 leaves out every sea state. Widen its limits of power and Te, or class the cells by less.</source>
        <translation>Le jeu %1 écarte tous les états de mer. Élargissez ses limites de puissance et de Te, ou classez les cases selon moins de critères.</translation>
    </message>
    <message>
        <source>Dashed: not measured, but a Bretschneider spectrum of the sea state&apos;s Hs and Te.</source>
        <translation>Tirets&#xa0;: spectre non mesuré, mais de Bretschneider pour les Hs et Te de l’état de mer.</translation>
    </message>
    <message>
        <source>From all sea states the device gives %1 a year, and the sea is outside its matrix for %2 of the time.</source>
        <translation>D’après toutes les mesures, l’appareil produit %1 par an, et la mer est hors de sa matrice %2 du temps.</translation>
    </message>
    <message>
        <source>Test Set %1 gives %2 a year and all sea states %3, over 10 % apart. Quote the figure from all sea states.</source>
        <translation>Le jeu d’essai %1 donne %2 par an et l’ensemble des mesures %3, soit plus de 10&#xa0;% d’écart. Citez le chiffre tiré de toutes les mesures.</translation>
    </message>
    <message>
        <source>The long-term distribution of wind, in classes of speed and 30° sectors, is turned into whole quotas and split among the seasons by largest remainder. Each quota is drawn at random from the sea states whose wind in the hour before was in that class, or failing that within 2 hours.</source>
        <translation>La distribution du vent à long terme, par classes de vitesse et secteurs de 30°, est convertie en quotas entiers, répartis entre les saisons au plus fort reste. Chaque quota est tiré au hasard parmi les états de mer dont le vent était dans cette classe pendant l’heure précédente ou, à défaut, à moins de 2 heures.</translation>
    </message>
    <message>
        <source>Sea states are sorted into cells by energy period Te and, where there are spectra, by the widths FW and DW of their power in frequency and direction. One sea state near each cell&apos;s mean power stands for the cell, weighted by its count. Set 2 splits the cells by power and leaves out seas that bring little energy.</source>
        <translation>Les états de mer sont rangés en cases selon la période énergétique Te et, s’il y a des spectres, selon les largeurs FW et DW de leur puissance en fréquence et en direction. Un état de mer proche de la puissance moyenne de chaque case la représente, pondéré par son effectif. Le jeu 2 subdivise les cases selon la puissance et écarte les mers qui apportent peu d’énergie.</translation>
    </message>
    <message>
        <source>A few hundred sea states matched to the long-term wind</source>
        <translation>Quelques centaines d’états de mer calés sur le vent à long terme</translation>
    </message>
    <message>
        <source>All the sea states that pass the filter, or the wind-matched subset.</source>
        <translation>Tous les états de mer qui passent le filtre, ou l’échantillon calé sur le vent.</translation>
    </message>
    <message>
        <source>Sea states that lack what is chosen are left out. Left empty: all that half the sea states have.</source>
        <translation>Les états de mer sans les grandeurs choisies sont écartés. Si vide&#xa0;: toutes celles que possède la moitié des états de mer.</translation>
    </message>
    <message>
        <source>Set 2 leaves out cells with fewer sea states than this.</source>
        <translation>Le jeu 2 écarte les cases qui ont moins d’états de mer.</translation>
    </message>
    <message>
        <source>Among sea states this near to their cell&apos;s mean power, those in both sets or in the preferred sectors win.</source>
        <translation>Parmi les états de mer aussi proches de la puissance moyenne de leur case, ceux des deux jeux ou des secteurs préférés l’emportent.</translation>
    </message>
    <message>
        <source>Times of sea states that replace the picks of their cells, separated by commas.</source>
        <translation>Dates des états de mer qui remplacent les représentants de leurs cases, séparées par des virgules.</translation>
    </message>
    <message>
        <source>Mean power of the sea states covered (kW/m)</source>
        <translation>Puissance moyenne des états de mer couverts (kW/m)</translation>
    </message>
    <message>
        <source>Mean power of all the sea states (kW/m)</source>
        <translation>Puissance moyenne de tous les états de mer (kW/m)</translation>
    </message>
    <message>
        <source>Sea states covered</source>
        <translation>États de mer couverts</translation>
    </message>
    <message>
        <source>Sea states in all</source>
        <translation>États de mer au total</translation>
    </message>
    <message>
        <source>A sea state is counted under the first reason that applies.</source>
        <translation>Un état de mer est compté sous le premier motif qui s’applique.</translation>
    </message>
    <message>
        <source>Sea states: %1
Seas in the set: %2</source>
        <translation>États de mer&#xa0;: %1
Mers du jeu&#xa0;: %2</translation>
    </message>
    <message>
        <source>Numbers are of sea states.</source>
        <translation>Les nombres sont des effectifs d’états de mer.</translation>
    </message>
    <message>
        <source>Sea states to draw</source>
        <translation>États de mer à tirer</translation>
    </message>
    <message>
        <source>Mean power of all sea states (kW/m)</source>
        <translation>Puissance moyenne de tous les états de mer (kW/m)</translation>
    </message>
    <message>
        <source>Sea states asked for</source>
        <translation>États de mer demandés</translation>
    </message>
    <message>
        <source>The subset beside all sea states: time by Hs and Te</source>
        <translation>L’échantillon et l’ensemble&#xa0;: temps selon Hs et Te</translation>
    </message>
    <message>
        <source>The subset beside all sea states: energy by Hs and Te</source>
        <translation>L’échantillon et l’ensemble&#xa0;: énergie selon Hs et Te</translation>
    </message>
    <message>
        <source>The wind-matched subset has a mean power of %1, with a standard error of %2; all sea states give %3.</source>
        <translation>L’échantillon calé sur le vent a une puissance moyenne de %1, avec une erreur type de %2&#xa0;; l’ensemble des états de mer donne %3.</translation>
    </message>
    <message>
        <source>The observations span less than four weeks.</source>
        <translation>Les relevés couvrent moins de quatre semaines.</translation>
    </message>
    <message>
        <source>The observations span less than a year. These results describe that time, not the climate.</source>
        <translation>Les relevés couvrent moins d’un an. Ces résultats décrivent cette période, non le climat.</translation>
    </message>
    <message>
        <source>Weigh observations by their interval, and each calendar month by its days</source>
        <translation>Pondérer les relevés par leur intervalle, et chaque mois calendaire par ses jours</translation>
    </message>
    <message>
        <source>Keep only observations within a range of any quantity, such as Hs over 3 m</source>
        <translation>Ne garder que les relevés dans une plage d’une grandeur, par exemple Hs au-dessus de 3 m</translation>
    </message>
    <message>
        <source>An observation is used only if it lies in every range. One without the quantity lies in none.</source>
        <translation>Un relevé n’est retenu que s’il est dans toutes les plages. Sans la grandeur, il n’est dans aucune.</translation>
    </message>
    <message>
        <source>%1 does not hold exactly one site.</source>
        <translation>%1 ne contient pas exactement un site.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a site of the project nor a file or folder.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un site du projet, ni un fichier, ni un dossier.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 records</source>
        <translation>%1 enregistrements</translation>
    </message>
    <message>
        <source>Weighted by interval and month.</source>
        <translation>Pondération par intervalle et par mois.</translation>
    </message>
    <message>
        <source>waves from %1° to %2°</source>
        <translation>vagues de %1° à %2°</translation>
    </message>
    <message>
        <source>wind from %1° to %2°</source>
        <translation>vent de %1° à %2°</translation>
    </message>
    <message>
        <source>No data for %1: the result stands only for the other months.</source>
        <translation>Aucune donnée pour %1&#xa0;: le résultat ne vaut que pour les autres mois.</translation>
    </message>
    <message>
        <source>This site has no wave data. Import sea states, spectra or wave records.</source>
        <translation>Ce site n’a pas de données de houle. Importez des états de mer, des spectres ou des enregistrements.</translation>
    </message>
    <message>
        <source>The filter asks for a wave sector, but this site has no wave directions.</source>
        <translation>Le filtre demande un secteur de houle, mais ce site n’a pas de directions de houle.</translation>
    </message>
    <message>
        <source>The filter asks for a wind sector, but this site has no wind directions.</source>
        <translation>Le filtre demande un secteur de vent, mais ce site n’a pas de directions de vent.</translation>
    </message>
    <message>
        <source>1.2 Tz or 0.9 Tp</source>
        <translation>1.2 Tz ou 0.9 Tp</translation>
    </message>
    <message>
        <source>Te is estimated as %1 for sources that lack it.</source>
        <translation>Te est estimée par %1 pour les sources qui ne la donnent pas.</translation>
    </message>
    <message>
        <source>Te is estimated as %1.</source>
        <translation>Te est estimée par %1.</translation>
    </message>
    <message>
        <source>Waves from</source>
        <translation>Houle de</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Vent</translation>
    </message>
    <message>
        <source>Wind from</source>
        <translation>Vent de</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Tz, zero crossing</source>
        <translation>Tz, passage à zéro</translation>
    </message>
    <message>
        <source>Te, energy</source>
        <translation>Te, énergétique</translation>
    </message>
    <message>
        <source>Tp, peak</source>
        <translation>Tp, de pic</translation>
    </message>
    <message>
        <source>The wave period to use.</source>
        <translation>La période de houle à utiliser.</translation>
    </message>
    <message>
        <source>Time (%)</source>
        <translation>Temps (%)</translation>
    </message>
    <message>
        <source>No %1</source>
        <translation>Pas de %1</translation>
    </message>
    <message>
        <source>Time exceeded (%)</source>
        <translation>Temps de dépassement (%)</translation>
    </message>
    <message>
        <source>Rings: % of energy</source>
        <translation>Cercles&#xa0;:&#xa0;% de l’énergie</translation>
    </message>
    <message>
        <source>Rings: % of time</source>
        <translation>Cercles&#xa0;:&#xa0;% du temps</translation>
    </message>
    <message>
        <source>No directions</source>
        <translation>Pas de directions</translation>
    </message>
    <message>
        <source>%1; calm: %2</source>
        <translation>%1&#xa0;; calme&#xa0;: %2</translation>
    </message>
    <message>
        <source>From (°)</source>
        <translation>Provenance (°)</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Per cent of energy.</source>
        <translation>Pourcentage de l’énergie.</translation>
    </message>
    <message>
        <source>Per cent of time.</source>
        <translation>Pourcentage du temps.</translation>
    </message>
    <message>
        <source>Calm: %1.</source>
        <translation>Calme&#xa0;: %1.</translation>
    </message>
    <message>
        <source>--%1 takes %2, not &quot;%3&quot;.</source>
        <translation>--%1 attend %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>numbers from %1 to %2, separated by commas</source>
        <translation>des nombres de %1 à %2, séparés par des virgules</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un entier de %1 à %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>un nombre de %1 à %2</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>une valeur parmi %1</translation>
    </message>
    <message>
        <source>a time such as 2005-07-01T00:30Z</source>
        <translation>une date telle que 2005-07-01T00:30Z</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatique</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>Parts per thousand of time</source>
        <translation>Pour mille du temps</translation>
    </message>
    <message>
        <source>Parts per thousand of energy</source>
        <translation>Pour mille de l’énergie</translation>
    </message>
    <message>
        <source>Only calms</source>
        <translation>Calmes seulement</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Pas de données</translation>
    </message>
    <message>
        <source>Tucker&apos;s correction unreliable</source>
        <translation>Correction de Tucker peu fiable</translation>
    </message>
    <message>
        <source>Calms: %1</source>
        <translation>Calmes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Contours at 1, 5, 20 and 50 ppt.</source>
        <translation>Isolignes à 1, 5, 20 et 50 ‰.</translation>
    </message>
    <message>
        <source>Dashed: significant steepness.</source>
        <translation>Tirets&#xa0;: cambrure significative.</translation>
    </message>
    <message>
        <source>Dashed: wave power.</source>
        <translation>Tirets&#xa0;: puissance de la houle.</translation>
    </message>
    <message>
        <source>Sea states</source>
        <translation>États de mer</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Date (UTC)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>° towards</source>
        <translation>° (vers)</translation>
    </message>
    <message>
        <source>° from</source>
        <translation>° (venant de)</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>First values</source>
        <translation>Premières valeurs</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lire comme</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Read %1 as</source>
        <translation>Lire %1 comme</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>Unité de %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>Preview of one of %1 files:</source>
        <translation>Aperçu de l’un des %1 fichiers&#xa0;:</translation>
    </message>
    <message>
        <source>Preview of:</source>
        <translation>Aperçu de&#xa0;:</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Import en cours…</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Ordre des dates</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Jour d’abord</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mois d’abord</translation>
    </message>
    <message>
        <source>For dates such as 01/02/2003, where the file does not settle it.</source>
        <translation>Pour les dates telles que 01/02/2003, quand le fichier ne permet pas de trancher.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuseau horaire</translation>
    </message>
    <message>
        <source>the file&apos;s, or UTC</source>
        <translation>du fichier, ou UTC</translation>
    </message>
    <message>
        <source>More missing codes</source>
        <translation>Autres codes d’absence</translation>
    </message>
    <message>
        <source>Numbers or words for no value, separated by commas. Blanks, NaN, MM and codes such as 99.00, 999 and -99.9 are known already.</source>
        <translation>Nombres ou mots marquant une valeur absente, séparés par des virgules. Les blancs, NaN, MM et les codes tels que 99.00, 999 et -99.9 sont déjà connus.</translation>
    </message>
    <message>
        <source>99.00, -999, MM are known</source>
        <translation>99.00, -999, MM sont connus</translation>
    </message>
    <message>
        <source>Quality flags</source>
        <translation>Codes qualité</translation>
    </message>
    <message>
        <source>What the numbers in a column of flags mean.</source>
        <translation>Le sens des nombres d’une colonne de codes qualité.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>by their headings</source>
        <translation>d’après leurs titres</translation>
    </message>
    <message>
        <source>Only the station</source>
        <translation>Station seule</translation>
    </message>
    <message>
        <source>Of a file with several, which otherwise become a site each.</source>
        <translation>Pour un fichier qui en contient plusieurs&#xa0;; sinon chacune devient un site.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>toutes</translation>
    </message>
    <message>
        <source>Grid point (°N, °E)</source>
        <translation>Point de grille (°N, °E)</translation>
    </message>
    <message>
        <source>As 53.5,3. The nearest point of a model&apos;s grid is read.</source>
        <translation>Par exemple 53.5,3. Le point le plus proche de la grille du modèle est lu.</translation>
    </message>
    <message>
        <source>the site&apos;s position</source>
        <translation>la position du site</translation>
    </message>
    <message>
        <source>Spectra in place of heave</source>
        <translation>Spectres au lieu du pilonnement</translation>
    </message>
    <message>
        <source>Of a CDIP file that holds both.</source>
        <translation>Pour un fichier CDIP qui contient les deux.</translation>
    </message>
    <message>
        <source>--point takes a latitude and a longitude such as 53.5,-3, not &quot;%1&quot;.</source>
        <translation>--point attend une latitude et une longitude telles que 53.5,-3, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Site name</source>
        <translation>Nom du site</translation>
    </message>
    <message>
        <source>The site&apos;s name.</source>
        <translation>Le nom du site.</translation>
    </message>
    <message>
        <source>Water depth</source>
        <translation>Profondeur d’eau</translation>
    </message>
    <message>
        <source>For wave power; without it, deep water is assumed.</source>
        <translation>Pour la puissance de la houle&#xa0;; à défaut, la profondeur est supposée infinie.</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>inconnue</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>Negative in the south, where the seasons are reversed.</source>
        <translation>Négative au sud, où les saisons sont inversées.</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>Negative in the west.</source>
        <translation>Négative à l’ouest.</translation>
    </message>
    <message>
        <source>Sampling rate</source>
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>Of records whose file does not give it.</source>
        <translation>Pour les enregistrements dont le fichier ne le précise pas.</translation>
    </message>
    <message>
        <source>Start (UTC)</source>
        <translation>Début (UTC)</translation>
    </message>
    <message>
        <source>Of a record whose file holds no date.</source>
        <translation>Pour un enregistrement dont le fichier n’est pas daté.</translation>
    </message>
    <message>
        <source>Record length</source>
        <translation>Durée d’enregistrement</translation>
    </message>
    <message>
        <source>Continuous samples are split on the clock into records of this length; by default 30 minutes.</source>
        <translation>Les mesures continues sont découpées, à heures rondes, en enregistrements de cette durée&#xa0;; 30 minutes par défaut.</translation>
    </message>
    <message>
        <source>Time (UTC) of the first rows</source>
        <translation>Date (UTC) des premières lignes</translation>
    </message>
    <message>
        <source>Time from the start (s)</source>
        <translation>Temps depuis le début (s)</translation>
    </message>
    <message>
        <source>Heave (m)</source>
        <translation>Pilonnement (m)</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Fréquence (Hz)</translation>
    </message>
    <message>
        <source>Density (m²/Hz)</source>
        <translation>Densité (m²/Hz)</translation>
    </message>
    <message>
        <source>Hs (m)</source>
        <translation>Hs (m)</translation>
    </message>
    <message>
        <source>Wind (m/s)</source>
        <translation>Vent (m/s)</translation>
    </message>
    <message>
        <source>Records: %1.</source>
        <translation>Enregistrements&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Spectra: %1.</source>
        <translation>Spectres&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Sea states: %1.</source>
        <translation>États de mer&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Wind observations: %1.</source>
        <translation>Observations de vent&#xa0;: %1.</translation>
    </message>
    <message>
        <source>From %1 to %2 UTC.</source>
        <translation>Du %1 au %2 UTC.</translation>
    </message>
    <message>
        <source>Its %1 stations become a site each; the first is drawn.</source>
        <translation>Chacune de ses %1 stations devient un site&#xa0;; la première est tracée.</translation>
    </message>
    <message>
        <source>Times without a zone of their own are read as UTC%1.</source>
        <translation>Les heures sans fuseau sont lues en UTC%1.</translation>
    </message>
    <message>
        <source>No heading names a zone, so times without their own are read as UTC.</source>
        <translation>Aucun titre ne nomme de fuseau&#xa0;: les heures qui n’en ont pas sont lues en UTC.</translation>
    </message>
    <message>
        <source>There is no file to read.</source>
        <translation>Il n’y a aucun fichier à lire.</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Site</translation>
    </message>
    <message>
        <source>Source Files of %1</source>
        <translation>Fichiers sources de %1</translation>
    </message>
    <message>
        <source>&amp;Remove Import…</source>
        <translation>&amp;Supprimer l’import…</translation>
    </message>
    <message>
        <source>Files that were imported together have one number, and are removed together.</source>
        <translation>Les fichiers importés ensemble portent le même numéro et sont supprimés ensemble.</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutes</translation>
    </message>
    <message>
        <source>Before correction</source>
        <translation>Avant correction</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Calme</translation>
    </message>
    <message>
        <source>An earlier row has the same time.</source>
        <translation>Une ligne précédente porte la même date.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Give the time as 1975-11-01 03:00.</source>
        <translation>Donnez la date sous la forme 1975-11-01 03:00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>Chart Records</source>
        <translation>Enregistrements sur papier</translation>
    </message>
    <message>
        <source>Nz is the number of zero up-crossings, A and B the two highest crests, C and D the two deepest troughs. A new row takes the next time by itself. To remove a row, select it and press Delete.</source>
        <translation>Nz est le nombre de passages à zéro montants, A et B les deux plus hautes crêtes, C et D les deux creux les plus profonds. Une nouvelle ligne prend d’elle-même la date suivante. Pour supprimer une ligne, sélectionnez-la et appuyez sur Suppr.</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Coller</translation>
    </message>
    <message>
        <source>Change Chart Records</source>
        <translation>Modifier les enregistrements sur papier</translation>
    </message>
    <message>
        <source>Deployments</source>
        <translation>Déploiements</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Ajouter</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Supp&amp;rimer</translation>
    </message>
    <message>
        <source>No deployment has been entered, so no correction is applied.</source>
        <translation>Aucun déploiement n’est saisi&#xa0;: aucune correction n’est appliquée.</translation>
    </message>
    <message>
        <source>Change Deployments</source>
        <translation>Modifier les déploiements</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Restore Edits</source>
        <translation>Restaurer les retouches</translation>
    </message>
    <message>
        <source>Withdraw Edits</source>
        <translation>Retirer les retouches</translation>
    </message>
    <message>
        <source>Trying repairs…</source>
        <translation>Essai des réparations…</translation>
    </message>
    <message>
        <source>Repair Records</source>
        <translation>Réparer les enregistrements</translation>
    </message>
    <message>
        <source>Records to repair: %1. Still failing afterwards: %2. One Undo takes all of it back.</source>
        <translation>Enregistrements à réparer&#xa0;: %1. Encore invalides ensuite&#xa0;: %2. Une seule annulation défait le tout.</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Réparer</translation>
    </message>
    <message>
        <source>Edit Log</source>
        <translation>Journal des retouches</translation>
    </message>
    <message>
        <source>Select edits that have been withdrawn.</source>
        <translation>Sélectionnez des retouches retirées.</translation>
    </message>
    <message>
        <source>Select edits that are in force.</source>
        <translation>Sélectionnez des retouches en vigueur.</translation>
    </message>
    <message>
        <source>&amp;Withdraw</source>
        <translation>Re&amp;tirer</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurer</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>Spectrum and Quality Limits</source>
        <translation>Spectre et seuils de qualité</translation>
    </message>
    <message>
        <source>Change Limits</source>
        <translation>Modifier les seuils</translation>
    </message>
    <message>
        <source>No record is listed.</source>
        <translation>La liste est vide.</translation>
    </message>
    <message>
        <source>Record of %1 UTC</source>
        <translation>Enregistrement du %1 UTC</translation>
    </message>
    <message>
        <source>Tests raised</source>
        <translation>Tests déclenchés</translation>
    </message>
    <message>
        <source>An imported sea state. Drag along the bars to accept, reject or revert many at once.</source>
        <translation>État de mer importé. Faites glisser le long des barres pour en accepter, rejeter ou restaurer plusieurs.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>%1 to %2 selected.</source>
        <translation>Sélection&#xa0;: %1 à %2.</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>À examiner</translation>
    </message>
    <message>
        <source>Any test</source>
        <translation>Tous les tests</translation>
    </message>
    <message>
        <source>No sample is flagged.</source>
        <translation>Aucun échantillon n’est signalé.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Réparer</translation>
    </message>
    <message>
        <source>Interpolate all that the tests flag</source>
        <translation>Interpoler tout ce que les tests signalent</translation>
    </message>
    <message>
        <source>Interpolate</source>
        <translation>Interpoler</translation>
    </message>
    <message>
        <source>Fill the selected samples from those around them</source>
        <translation>Combler les échantillons sélectionnés d’après leurs voisins</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>Remove the selected samples and close the gap</source>
        <translation>Supprimer les échantillons sélectionnés et raccorder</translation>
    </message>
    <message>
        <source>Cut Wider</source>
        <translation>Élargir</translation>
    </message>
    <message>
        <source>Cut out to the nearest points where level and slope match</source>
        <translation>Couper jusqu’aux points les plus proches où niveau et pente concordent</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Accepter</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rejeter</translation>
    </message>
    <message>
        <source>Leave the record out of all statistics</source>
        <translation>Exclure l’enregistrement de toutes les statistiques</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Go back to the record as it was imported</source>
        <translation>Revenir à l’enregistrement tel qu’il a été importé</translation>
    </message>
    <message>
        <source>Flag Back</source>
        <translation>‹ Alerte</translation>
    </message>
    <message>
        <source>Go to the flag before</source>
        <translation>Aller à l’alerte précédente</translation>
    </message>
    <message>
        <source>Next Flag</source>
        <translation>Alerte ›</translation>
    </message>
    <message>
        <source>Go to the next flag</source>
        <translation>Aller à l’alerte suivante</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Préc.</translation>
    </message>
    <message>
        <source>Go to the record before in the list</source>
        <translation>Aller à l’enregistrement précédent de la liste</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suiv.</translation>
    </message>
    <message>
        <source>Go to the next record in the list</source>
        <translation>Aller à l’enregistrement suivant de la liste</translation>
    </message>
    <message>
        <source>Note for the log, kept with each edit</source>
        <translation>Note pour le journal, jointe à chaque retouche</translation>
    </message>
    <message>
        <source>Repair All…</source>
        <translation>Tout réparer…</translation>
    </message>
    <message>
        <source>Log…</source>
        <translation>Journal…</translation>
    </message>
    <message>
        <source>Limits…</source>
        <translation>Seuils…</translation>
    </message>
    <message>
        <source>Select some samples first.</source>
        <translation>Sélectionnez d’abord des échantillons.</translation>
    </message>
    <message>
        <source>Export Figure</source>
        <translation>Exporter la figure</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Largeur</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Hauteur</translation>
    </message>
    <message>
        <source>&amp;Resolution of PNG</source>
        <translation>&amp;Résolution du PNG</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>ppp</translation>
    </message>
    <message>
        <source>With &amp;caption</source>
        <translation>Avec lé&amp;gende</translation>
    </message>
    <message>
        <source>&amp;Black and white</source>
        <translation>&amp;Noir et blanc</translation>
    </message>
    <message>
        <source>%1: a figure&apos;s name must end in .pdf, .svg or .png.</source>
        <translation>%1&#xa0;: le nom d’une figure doit finir par .pdf, .svg ou .png.</translation>
    </message>
    <message>
        <source>cannot be written (%1).</source>
        <translation>écriture impossible (%1).</translation>
    </message>
    <message>
        <source>The image is too large. Choose a smaller size or resolution.</source>
        <translation>L’image est trop grande. Réduisez la taille ou la résolution.</translation>
    </message>
    <message>
        <source>The printer could not be used.</source>
        <translation>L’imprimante n’a pas pu être utilisée.</translation>
    </message>
    <message>
        <source>N,E,S,W</source>
        <translation>N,E,S,O</translation>
    </message>
    <message>
        <source>&amp;Reset Zoom</source>
        <translation>&amp;Réinitialiser le zoom</translation>
    </message>
    <message>
        <source>&amp;Copy Figure</source>
        <translation>&amp;Copier la figure</translation>
    </message>
    <message>
        <source>&amp;Export Figure…</source>
        <translation>&amp;Exporter la figure…</translation>
    </message>
    <message>
        <source>&amp;Print Figure…</source>
        <translation>&amp;Imprimer la figure…</translation>
    </message>
    <message>
        <source>Cells selected: %1</source>
        <translation>Cases sélectionnées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Over the common times</source>
        <translation>Sur la période commune</translation>
    </message>
    <message>
        <source>Mean power here (kW/m)</source>
        <translation>Puissance moyenne ici (kW/m)</translation>
    </message>
    <message>
        <source>Mean power there (kW/m)</source>
        <translation>Puissance moyenne là-bas (kW/m)</translation>
    </message>
    <message>
        <source>Mean Hs here (m)</source>
        <translation>Hs moyenne ici (m)</translation>
    </message>
    <message>
        <source>Mean Hs there (m)</source>
        <translation>Hs moyenne là-bas (m)</translation>
    </message>
    <message>
        <source>Bias of Hs, there less here (m)</source>
        <translation>Biais de Hs, là-bas moins ici (m)</translation>
    </message>
    <message>
        <source>RMS difference of Hs (m)</source>
        <translation>Écart quadratique moyen de Hs (m)</translation>
    </message>
    <message>
        <source>Scatter index of Hs</source>
        <translation>Indice de dispersion de Hs</translation>
    </message>
    <message>
        <source>Correlation of Hs</source>
        <translation>Corrélation de Hs</translation>
    </message>
    <message>
        <source>Pairs with Hs</source>
        <translation>Paires avec Hs</translation>
    </message>
    <message>
        <source>Pairs with power</source>
        <translation>Paires avec puissance</translation>
    </message>
    <message>
        <source>Lag (h)</source>
        <translation>Décalage (h)</translation>
    </message>
    <message>
        <source>%1, at a lag of %2</source>
        <translation>%1, pour un décalage de %2</translation>
    </message>
    <message>
        <source>Quantiles</source>
        <translation>Quantiles</translation>
    </message>
    <message>
        <source>%1 %: %2 m here, %3 m there</source>
        <translation>%1&#xa0;%&#xa0;: %2 m ici, %3 m là-bas</translation>
    </message>
    <message>
        <source>%1 at %2 (%3)</source>
        <translation>%1 à %2 (%3)</translation>
    </message>
    <message>
        <source>Bias %1 m
RMS difference %2 m
Scatter index %3</source>
        <translation>Biais %1 m
Écart quadratique %2 m
Indice de dispersion %3</translation>
    </message>
    <message>
        <source>Time series at both sites</source>
        <translation>Séries temporelles des deux sites</translation>
    </message>
    <message>
        <source>Time at %1 (UTC)</source>
        <translation>Date à %1 (UTC)</translation>
    </message>
    <message>
        <source>Quantiles of Hs</source>
        <translation>Quantiles de Hs</translation>
    </message>
    <message>
        <source>Not exceeded (%)</source>
        <translation>Non-dépassement (%)</translation>
    </message>
    <message>
        <source>Here (m)</source>
        <translation>Ici (m)</translation>
    </message>
    <message>
        <source>There (m)</source>
        <translation>Là-bas (m)</translation>
    </message>
    <message>
        <source>Quantiles of Hs over the common times</source>
        <translation>Quantiles de Hs sur la période commune</translation>
    </message>
    <message>
        <source>Over the common times, mean power is %1 kW/m here and %2 kW/m at %3.</source>
        <translation>Sur la période commune, la puissance moyenne est de %1 kW/m ici et de %2 kW/m à %3.</translation>
    </message>
    <message>
        <source>above %1</source>
        <translation>plus de %1</translation>
    </message>
    <message>
        <source>%1 %3 here and %2 %3 at %4</source>
        <translation>%1 %3 ici et %2 %3 à %4</translation>
    </message>
    <message>
        <source>--cell takes two numbers: a value at each site.</source>
        <translation>--cell attend deux nombres&#xa0;: une valeur par site.</translation>
    </message>
    <message>
        <source>Pairs: %1, or %2 ppt</source>
        <translation>Paires&#xa0;: %1, soit %2 ‰</translation>
    </message>
    <message>
        <source>%1 pairs</source>
        <translation>%1 paires</translation>
    </message>
    <message>
        <source>%1: r = %2, %3</source>
        <translation>%1&#xa0;: r = %2, %3</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Moindres carrés</translation>
    </message>
    <message>
        <source>Pairs in the cell</source>
        <translation>Paires de la case</translation>
    </message>
    <message>
        <source>Time here (UTC)</source>
        <translation>Date ici (UTC)</translation>
    </message>
    <message>
        <source>Hs here (m)</source>
        <translation>Hs ici (m)</translation>
    </message>
    <message>
        <source>Power here (kW/m)</source>
        <translation>Puissance ici (kW/m)</translation>
    </message>
    <message>
        <source>Time there (UTC)</source>
        <translation>Date là-bas (UTC)</translation>
    </message>
    <message>
        <source>Hs there (m)</source>
        <translation>Hs là-bas (m)</translation>
    </message>
    <message>
        <source>Power there (kW/m)</source>
        <translation>Puissance là-bas (kW/m)</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparer avec</translation>
    </message>
    <message>
        <source>By default the project&apos;s first other site that has waves.</source>
        <translation>Par défaut, le premier autre site du projet qui a des données de houle.</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Positive if the other site follows this one; by default that of the highest correlation.</source>
        <translation>Positif si l’autre site suit celui-ci&#xa0;; par défaut, celui de la plus forte corrélation.</translation>
    </message>
    <message>
        <source>best</source>
        <translation>optimal</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandeur</translation>
    </message>
    <message>
        <source>Power, 0.49 Hs² Te</source>
        <translation>Puissance, 0.49 Hs² Te</translation>
    </message>
    <message>
        <source>Power at the depth</source>
        <translation>Puissance à la profondeur</translation>
    </message>
    <message>
        <source>What is correlated. Power at the depth comes from spectra where there are any.</source>
        <translation>La grandeur corrélée. La puissance à la profondeur vient des spectres quand il y en a.</translation>
    </message>
    <message>
        <source>Wind sector measured at</source>
        <translation>Secteur de vent mesuré à</translation>
    </message>
    <message>
        <source>Any site with wind; by default this one or, if it has none, the other.</source>
        <translation>Tout site avec du vent&#xa0;; par défaut celui-ci ou, s’il n’en a pas, l’autre.</translation>
    </message>
    <message>
        <source>Curves for wind sectors</source>
        <translation>Courbes par secteur de vent</translation>
    </message>
    <message>
        <source>A further curve for each sector, as 225:315,315:45.</source>
        <translation>Une courbe de plus par secteur, par exemple 225:315,315:45.</translation>
    </message>
    <message>
        <source>Greatest lag</source>
        <translation>Décalage maximal</translation>
    </message>
    <message>
        <source>The scan runs this far either way.</source>
        <translation>Le balayage va jusque-là dans les deux sens.</translation>
    </message>
    <message>
        <source>Lags</source>
        <translation>Décalages</translation>
    </message>
    <message>
        <source>A histogram for each, six to a page.</source>
        <translation>Un histogramme pour chacun, six par page.</translation>
    </message>
    <message>
        <source>Class width</source>
        <translation>Largeur de classe</translation>
    </message>
    <message>
        <source>Of the 30 classes of the histogram; by default 5 kW/m, or 0.25 m.</source>
        <translation>Des 30 classes de l’histogramme&#xa0;; par défaut 5 kW/m ou 0.25 m.</translation>
    </message>
    <message>
        <source>List the pairs near</source>
        <translation>Lister les paires vers</translation>
    </message>
    <message>
        <source>A value here and one there, as 22,17: the cell whose pairs are listed. A click on a cell sets it.</source>
        <translation>Une valeur ici et une là-bas, par exemple 22,17&#xa0;: la case dont les paires sont listées. Un clic sur une case la choisit.</translation>
    </message>
    <message>
        <source>click a cell</source>
        <translation>cliquez sur une case</translation>
    </message>
    <message>
        <source>Mean power of</source>
        <translation>Puissance moyenne de</translation>
    </message>
    <message>
        <source>The whole series</source>
        <translation>Toute la série</translation>
    </message>
    <message>
        <source>The wind-matched subset</source>
        <translation>L’échantillon calé sur le vent</translation>
    </message>
    <message>
        <source>Class of Hs</source>
        <translation>Classe de Hs</translation>
    </message>
    <message>
        <source>Of the two histograms of the infill.</source>
        <translation>Des deux histogrammes du comblement.</translation>
    </message>
    <message>
        <source>Match the mean heights</source>
        <translation>Égaler les Hs moyennes</translation>
    </message>
    <message>
        <source>Scale the other site&apos;s Hs to this one&apos;s mean over the common times.</source>
        <translation>Ramener la Hs de l’autre site à la moyenne de celui-ci sur la période commune.</translation>
    </message>
    <message>
        <source>Two sites</source>
        <translation>Deux sites</translation>
    </message>
    <message>
        <source>Lagged correlation with another site, and the bias from missing data</source>
        <translation>Corrélation décalée avec un autre site, et biais dû aux données manquantes</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramme</translation>
    </message>
    <message>
        <source>Several lags</source>
        <translation>Par décalage</translation>
    </message>
    <message>
        <source>Time series</source>
        <translation>Série temporelle</translation>
    </message>
    <message>
        <source>Each pair counts once. The scatter index is the standard deviation of the differences over the mean at this site.</source>
        <translation>Chaque paire compte une fois. L’indice de dispersion est l’écart type des différences divisé par la moyenne de ce site.</translation>
    </message>
    <message>
        <source>Infill bias</source>
        <translation>Comblement</translation>
    </message>
    <message>
        <source>Bivariate histogram of Hs</source>
        <translation>Histogramme bivarié de Hs</translation>
    </message>
    <message>
        <source>Bivariate power histogram</source>
        <translation>Histogramme bivarié de la puissance</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cases</translation>
    </message>
    <message>
        <source>Here above (%1)</source>
        <translation>Ici, plus de (%1)</translation>
    </message>
    <message>
        <source>Up to (%1)</source>
        <translation>Jusqu’à (%1)</translation>
    </message>
    <message>
        <source>There above (%1)</source>
        <translation>Là-bas, plus de (%1)</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paires</translation>
    </message>
    <message>
        <source>Here (%1)</source>
        <translation>Ici (%1)</translation>
    </message>
    <message>
        <source>There (%1)</source>
        <translation>Là-bas (%1)</translation>
    </message>
    <message>
        <source>Fitted lines</source>
        <translation>Droites ajustées</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>Intercept (%1)</source>
        <translation>Ordonnée à l’origine (%1)</translation>
    </message>
    <message>
        <source>%1 at several lags</source>
        <translation>%1 pour plusieurs décalages</translation>
    </message>
    <message>
        <source>Shading is in parts per thousand.</source>
        <translation>Les teintes sont en pour mille.</translation>
    </message>
    <message>
        <source>Mean power as measured (kW/m)</source>
        <translation>Puissance moyenne mesurée (kW/m)</translation>
    </message>
    <message>
        <source>Mean power with infill (kW/m)</source>
        <translation>Puissance moyenne après comblement (kW/m)</translation>
    </message>
    <message>
        <source>Change (%)</source>
        <translation>Variation (%)</translation>
    </message>
    <message>
        <source>Missing (h)</source>
        <translation>Manquant (h)</translation>
    </message>
    <message>
        <source>Of that, filled (%)</source>
        <translation>Dont comblé (%)</translation>
    </message>
    <message>
        <source>Chi-squared</source>
        <translation>Khi-deux</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Degrés de liberté</translation>
    </message>
    <message>
        <source>p, allowing for autocorrelation</source>
        <translation>p, compte tenu de l’autocorrélation</translation>
    </message>
    <message>
        <source>Factor on the other site&apos;s Hs</source>
        <translation>Facteur sur la Hs de l’autre site</translation>
    </message>
    <message>
        <source>An estimate of bias: the stored data are not changed.</source>
        <translation>C’est une estimation du biais&#xa0;: les données du projet ne changent pas.</translation>
    </message>
    <message>
        <source>Classes of Hs</source>
        <translation>Classes de Hs</translation>
    </message>
    <message>
        <source>Hs up to (m)</source>
        <translation>Hs jusqu’à (m)</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Infill</source>
        <translation>Comblement</translation>
    </message>
    <message>
        <source>Measured (%)</source>
        <translation>Mesures (%)</translation>
    </message>
    <message>
        <source>Infill (%)</source>
        <translation>Comblement (%)</translation>
    </message>
    <message>
        <source>Combined (%)</source>
        <translation>Ensemble (%)</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Facteur</translation>
    </message>
    <message>
        <source>Infill from %1</source>
        <translation>Comblement par %1</translation>
    </message>
    <message>
        <source>%1, Hs %2 m</source>
        <translation>%1, Hs %2 m</translation>
    </message>
    <message>
        <source>Mean power %1 kW/m as measured, %2 kW/m with infill</source>
        <translation>Puissance moyenne&#xa0;: %1 kW/m mesurée, %2 kW/m après comblement</translation>
    </message>
    <message>
        <source>Chi-squared is %1 on %2 degrees of freedom.</source>
        <translation>Le khi-deux vaut %1 pour %2 degrés de liberté.</translation>
    </message>
    <message>
        <source>Hs as measured, and at the other site during the gaps</source>
        <translation>Hs mesurée, et Hs de l’autre site pendant les lacunes</translation>
    </message>
    <message>
        <source>Sectors do not apply to the infill, since a gap has no direction.</source>
        <translation>Les secteurs ne s’appliquent pas au comblement, car une lacune n’a pas de direction.</translation>
    </message>
    <message>
        <source>This site has no gaps to fill.</source>
        <translation>Ce site n’a pas de lacune à combler.</translation>
    </message>
    <message>
        <source>The other site fills only %1 % of the missing time.</source>
        <translation>L’autre site ne comble que %1&#xa0;% du temps manquant.</translation>
    </message>
    <message>
        <source>Over the common times the other site&apos;s mean Hs is %1 % of this one&apos;s. The infill carries that difference unless the heights are matched.</source>
        <translation>Sur la période commune, la Hs moyenne de l’autre site vaut %1&#xa0;% de celle-ci. Le comblement reporte cet écart, sauf si les Hs moyennes sont égalées.</translation>
    </message>
    <message>
        <source>Filling the gaps from %1 would change mean power from %2 to %3 kW/m.</source>
        <translation>Combler les lacunes par %1 ferait passer la puissance moyenne de %2 à %3 kW/m.</translation>
    </message>
    <message>
        <source>Wind %1° to %2°</source>
        <translation>Vent de %1° à %2°</translation>
    </message>
    <message>
        <source>--sectors takes degrees such as 225:315,315:45, not &quot;%1&quot;.</source>
        <translation>--sectors attend des degrés tels que 225:315,315:45, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Borne inf.</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Borne sup.</translation>
    </message>
    <message>
        <source>Correlation by lag</source>
        <translation>Corrélation</translation>
    </message>
    <message>
        <source>By wind sector</source>
        <translation>Par secteur de vent</translation>
    </message>
    <message>
        <source>Wind from (°)</source>
        <translation>Vent de (°)</translation>
    </message>
    <message>
        <source>To (°)</source>
        <translation>À (°)</translation>
    </message>
    <message>
        <source>%1: r = %2, %3 pairs</source>
        <translation>%1&#xa0;: r = %2, %3 paires</translation>
    </message>
    <message>
        <source>Best lag</source>
        <translation>Décalage optimal</translation>
    </message>
    <message>
        <source>Best at %1: r = %2</source>
        <translation>Optimum à %1&#xa0;: r = %2</translation>
    </message>
    <message>
        <source>No correlation</source>
        <translation>Pas de corrélation</translation>
    </message>
    <message>
        <source>Lag of %1 (h)</source>
        <translation>Décalage de %1 (h)</translation>
    </message>
    <message>
        <source>Correlation, r</source>
        <translation>Corrélation, r</translation>
    </message>
    <message>
        <source>90 % interval</source>
        <translation>Intervalle à 90&#xa0;%</translation>
    </message>
    <message>
        <source>All winds</source>
        <translation>Tous les vents</translation>
    </message>
    <message>
        <source>At a positive lag the other site follows this one.</source>
        <translation>Pour un décalage positif, l’autre site suit celui-ci.</translation>
    </message>
    <message>
        <source>The wind is that at %1.</source>
        <translation>Le vent est celui de %1.</translation>
    </message>
    <message>
        <source>%1 at %2: too few pairs for a correlation.</source>
        <translation>%1 à %2&#xa0;: trop peu de paires pour une corrélation.</translation>
    </message>
    <message>
        <source>Correlation of Hs against lag</source>
        <translation>Corrélation de Hs selon le décalage</translation>
    </message>
    <message>
        <source>Correlation of power against lag</source>
        <translation>Corrélation de la puissance selon le décalage</translation>
    </message>
    <message>
        <source>%1 at %2 follows that here best at a lag of %3, with a correlation of %4 over %5 pairs.</source>
        <translation>%1&#xa0;: %2 suit le mieux ce site pour un décalage de %3, avec une corrélation de %4 sur %5 paires.</translation>
    </message>
    <message>
        <source>%1 has no wave periods, which power needs. Compare Hs instead.</source>
        <translation>%1 n’a pas de périodes, nécessaires à la puissance. Comparez plutôt Hs.</translation>
    </message>
    <message>
        <source>The filter asks for a wind sector, but %1 has no wind directions. Choose another site for the wind.</source>
        <translation>Le filtre demande un secteur de vent, mais %1 n’a pas de directions de vent. Choisissez un autre site pour le vent.</translation>
    </message>
    <message>
        <source>There is no correlation: it needs three pairs, and values that vary at both sites.</source>
        <translation>Pas de corrélation&#xa0;: il faut trois paires, et des valeurs qui varient aux deux sites.</translation>
    </message>
    <message>
        <source>This needs a second site with waves. Import one, or name a file or folder with --with.</source>
        <translation>Il faut un second site avec de la houle. Importez-en un, ou désignez un fichier ou un dossier avec --with.</translation>
    </message>
    <message>
        <source>Compared with %1.</source>
        <translation>Comparé à %1.</translation>
    </message>
    <message>
        <source>Power is 0.49 Hs² Te.</source>
        <translation>La puissance vaut 0.49 Hs² Te.</translation>
    </message>
    <message>
        <source>%1 is taken %3 h later than %2.</source>
        <translation>%1 est pris %3 h après %2.</translation>
    </message>
    <message>
        <source>%1 is taken %3 h earlier than %2.</source>
        <translation>%1 est pris %3 h avant %2.</translation>
    </message>
    <message>
        <source>%1 is taken at the same time as %2 (a lag of %3 h).</source>
        <translation>%1 est pris au même instant que %2 (décalage de %3 h).</translation>
    </message>
    <message>
        <source>Histogram of %1</source>
        <translation>Histogramme de %1</translation>
    </message>
    <message>
        <source>Cumulative (%)</source>
        <translation>Cumul (%)</translation>
    </message>
    <message>
        <source>Exceeded (%)</source>
        <translation>Dépassement (%)</translation>
    </message>
    <message>
        <source>Means and modal classes</source>
        <translation>Moyennes et classes modales</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Saison</translation>
    </message>
    <message>
        <source>Mean Hs (m)</source>
        <translation>Hs moyenne (m)</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>Centiles</translation>
    </message>
    <message>
        <source>Time at or below (%)</source>
        <translation>Temps de non-dépassement (%)</translation>
    </message>
    <message>
        <source>Exceedance of Hs and Hmax(3 h)</source>
        <translation>Dépassement de Hs et de Hmax(3 h)</translation>
    </message>
    <message>
        <source>Hmax(3 h) needs Tz</source>
        <translation>Hmax(3 h) nécessite Tz</translation>
    </message>
    <message>
        <source>Hmax(3 h) is the most likely highest wave in three hours.</source>
        <translation>Hmax(3 h) est la hauteur la plus probable de la plus haute vague en trois heures.</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Houle</translation>
    </message>
    <message>
        <source>Wave and wind roses</source>
        <translation>Roses des houles et des vents</translation>
    </message>
    <message>
        <source>Wind: %1</source>
        <translation>Vent&#xa0;: %1</translation>
    </message>
    <message>
        <source>Petals point to where waves or wind come from.</source>
        <translation>Les pétales pointent vers la provenance de la houle ou du vent.</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>Distributions</translation>
    </message>
    <message>
        <source>Histograms, exceedance and roses</source>
        <translation>Histogrammes, dépassement et roses</translation>
    </message>
    <message>
        <source>Width of a bar.</source>
        <translation>Largeur d’une barre.</translation>
    </message>
    <message>
        <source>Class of period</source>
        <translation>Classe de période</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>Secteurs</translation>
    </message>
    <message>
        <source>The first is centred on north.</source>
        <translation>Le premier est centré sur le nord.</translation>
    </message>
    <message>
        <source>Histograms</source>
        <translation>Histogrammes</translation>
    </message>
    <message>
        <source>By season</source>
        <translation>Par saison</translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation>Répartition</translation>
    </message>
    <message>
        <source>Exceedance</source>
        <translation>Dépassement</translation>
    </message>
    <message>
        <source>Hmax(3 h) is Hs √(ψ/2), where ψ = ln n − ln(1 − (1 − exp(−ψ))/2ψ) and n is the number of waves in three hours, 10800 s/Tz.</source>
        <translation>Hmax(3 h) vaut Hs √(ψ/2), où ψ = ln n − ln(1 − (1 − exp(−ψ))/2ψ) et n est le nombre de vagues en trois heures, 10800 s/Tz.</translation>
    </message>
    <message>
        <source>Roses</source>
        <translation>Roses</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>%1 (no value)</source>
        <translation>%1 (sans valeur)</translation>
    </message>
    <message>
        <source>Return period (years)</source>
        <translation>Période de retour (ans)</translation>
    </message>
    <message>
        <source>There is no Tz to measure the steepness from: 1:%1 is assumed.</source>
        <translation>Faute de Tz pour mesurer la cambrure, elle est prise égale à 1:%1.</translation>
    </message>
    <message>
        <source>Steepness 1:%1 in %2 m of water.</source>
        <translation>Cambrure 1:%1 par %2 m de fond.</translation>
    </message>
    <message>
        <source>Steepness 1:%1 in deep water.</source>
        <translation>Cambrure 1:%1 en eau profonde.</translation>
    </message>
    <message>
        <source>Individual waves are shares of %1 waves a second.</source>
        <translation>Les vagues individuelles sont des fractions de %1 vagues par seconde.</translation>
    </message>
    <message>
        <source>Design waves</source>
        <translation>Vagues de projet</translation>
    </message>
    <message>
        <source>Lower (m)</source>
        <translation>Borne inf. (m)</translation>
    </message>
    <message>
        <source>Upper (m)</source>
        <translation>Borne sup. (m)</translation>
    </message>
    <message>
        <source>Individual wave (m)</source>
        <translation>Vague individuelle (m)</translation>
    </message>
    <message>
        <source>Lower and upper follow from the %1 of Hs.</source>
        <translation>Les bornes découlent de celles de Hs (%1).</translation>
    </message>
    <message>
        <source>Wave height (m)</source>
        <translation>Hauteur de vague (m)</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 ans</translation>
    </message>
    <message>
        <source>No method gives a return value for these data.</source>
        <translation>Aucune méthode ne donne de niveau de retour pour ces données.</translation>
    </message>
    <message>
        <source>Design wave height against return period</source>
        <translation>Hauteur de la vague de projet selon la période de retour</translation>
    </message>
    <message>
        <source>%1 of the return sea state</source>
        <translation>%1 de l’état de mer de projet</translation>
    </message>
    <message>
        <source>Individual waves of all sea states</source>
        <translation>Vagues individuelles, tous états de mer</translation>
    </message>
    <message>
        <source>The %1-year design wave is %2 to %3 m high as %4, according to the method.</source>
        <translation>La vague de projet à %1 ans mesure de %2 à %3 m en tant que %4, selon la méthode.</translation>
    </message>
    <message>
        <source>Waves over about %1 m break in this depth; the heights do not allow for that.</source>
        <translation>À cette profondeur, les vagues déferlent au-delà d’environ %1 m&#xa0;; les hauteurs n’en tiennent pas compte.</translation>
    </message>
    <message>
        <source>Return periods</source>
        <translation>Périodes de retour</translation>
    </message>
    <message>
        <source>years</source>
        <translation>ans</translation>
    </message>
    <message>
        <source>Figures dwell on 50 years if it is listed, and otherwise on the longest.</source>
        <translation>Les figures retiennent 50 ans si cette période est listée, sinon la plus longue.</translation>
    </message>
    <message>
        <source>Weibull-2 cut-off</source>
        <translation>Coupure de Weibull-2</translation>
    </message>
    <message>
        <source>Weibull-3 location</source>
        <translation>Position de Weibull-3</translation>
    </message>
    <message>
        <source>By default that of least chi-squared.</source>
        <translation>Par défaut, celle du plus petit khi-deux.</translation>
    </message>
    <message>
        <source>FT-3 bound</source>
        <translation>Borne de FT-3</translation>
    </message>
    <message>
        <source>By default that which gives the straightest plot.</source>
        <translation>Par défaut, celle qui aligne le mieux les points.</translation>
    </message>
    <message>
        <source>Storm threshold</source>
        <translation>Seuil de tempête</translation>
    </message>
    <message>
        <source>Leave out the top point</source>
        <translation>Omettre le point extrême</translation>
    </message>
    <message>
        <source>Also draw the fit without the highest storm, to show how much hangs on it.</source>
        <translation>Tracer aussi l’ajustement sans la plus forte tempête, pour montrer ce qui en dépend.</translation>
    </message>
    <message>
        <source>Of the points on probability paper, and so of the fits of Weibull-3 and FT-3.</source>
        <translation>Des points du papier de probabilité, et donc des ajustements de Weibull-3 et de FT-3.</translation>
    </message>
    <message>
        <source>Sea state duration</source>
        <translation>Durée d’un état de mer</translation>
    </message>
    <message>
        <source>A return value is exceeded for this long in its period, whatever the sampling.</source>
        <translation>Un niveau de retour est dépassé pendant cette durée sur sa période, quel que soit l’échantillonnage.</translation>
    </message>
    <message>
        <source>Between storms</source>
        <translation>Entre deux tempêtes</translation>
    </message>
    <message>
        <source>A new storm begins after this long without an exceedance.</source>
        <translation>Une nouvelle tempête commence après cette durée sans dépassement.</translation>
    </message>
    <message>
        <source>First month of the year</source>
        <translation>Premier mois de l’année</translation>
    </message>
    <message>
        <source>7 keeps each northern winter in one year.</source>
        <translation>7 garde chaque hiver boréal dans une même année.</translation>
    </message>
    <message>
        <source>Least data return</source>
        <translation>Couverture minimale</translation>
    </message>
    <message>
        <source>A year or month with less gives no maximum.</source>
        <translation>Une année ou un mois moins couvert ne donne pas de maximum.</translation>
    </message>
    <message>
        <source>Steepness, 1 in</source>
        <translation>Cambrure, 1 sur</translation>
    </message>
    <message>
        <source>Length of a wave of period Tz over Hs; by default that of the highest 1 % of seas.</source>
        <translation>Longueur d’onde de la période Tz divisée par Hs&#xa0;; par défaut celle des 1&#xa0;% de mers les plus fortes.</translation>
    </message>
    <message>
        <source>Tz of the design sea</source>
        <translation>Tz de la mer de projet</translation>
    </message>
    <message>
        <source>For Hmax; by default it follows from the steepness.</source>
        <translation>Pour Hmax&#xa0;; par défaut, elle découle de la cambrure.</translation>
    </message>
    <message>
        <source>Individual waves</source>
        <translation>Vagues individuelles</translation>
    </message>
    <message>
        <source>By their rate</source>
        <translation>Par leur fréquence</translation>
    </message>
    <message>
        <source>As a share of all</source>
        <translation>En fraction du total</translation>
    </message>
    <message>
        <source>Older reports take the share of waves above a height, times a measured number of waves.</source>
        <translation>Les anciens rapports multiplient la fraction des vagues dépassant une hauteur par un nombre de vagues mesuré.</translation>
    </message>
    <message>
        <source>Waves a second</source>
        <translation>Vagues par seconde</translation>
    </message>
    <message>
        <source>For individual waves as a share; by default the mean of 1/Tz.</source>
        <translation>Pour les vagues individuelles en fraction&#xa0;; par défaut la moyenne de 1/Tz.</translation>
    </message>
    <message>
        <source>Class for the share</source>
        <translation>Classe pour la fraction</translation>
    </message>
    <message>
        <source>The width of the classes of Hs over which that share is summed.</source>
        <translation>La largeur des classes de Hs sur lesquelles cette fraction est sommée.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confiance</translation>
    </message>
    <message>
        <source>Of the intervals and bands.</source>
        <translation>Des intervalles et des bandes.</translation>
    </message>
    <message>
        <source>Resamples</source>
        <translation>Rééchantillonnages</translation>
    </message>
    <message>
        <source>For each interval.</source>
        <translation>Pour chaque intervalle.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>The same seed gives the same intervals.</source>
        <translation>La même graine donne les mêmes intervalles.</translation>
    </message>
    <message>
        <source>Fit a histogram</source>
        <translation>Ajuster un histogramme</translation>
    </message>
    <message>
        <source>Fit a table of maxima</source>
        <translation>Ajuster des maxima</translation>
    </message>
    <message>
        <source>All methods</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>FT-1</source>
        <translation>FT-1</translation>
    </message>
    <message>
        <source>Weibull-2</source>
        <translation>Weibull-2</translation>
    </message>
    <message>
        <source>Weibull-3</source>
        <translation>Weibull-3</translation>
    </message>
    <message>
        <source>FT-3</source>
        <translation>FT-3</translation>
    </message>
    <message>
        <source>The Fisher-Tippett III law, exp(-((A - h)/B)^C), is a straight line fitted on its own paper, with the upper bound A that makes the points straightest.</source>
        <translation>La loi de Fisher-Tippett III, exp(-((A - h)/B)^C), est une droite ajustée sur son propre papier, avec la borne supérieure A qui aligne le mieux les points.</translation>
    </message>
    <message>
        <source>Maxima</source>
        <translation>Maxima</translation>
    </message>
    <message>
        <source>FT-1 is fitted by maximum likelihood to the annual maxima, and to the maxima of each calendar month, whose laws are then multiplied. Intervals come from simulating the fits.</source>
        <translation>FT-1 est ajustée par maximum de vraisemblance aux maxima annuels, et aux maxima de chaque mois calendaire, dont les lois sont ensuite multipliées. Les intervalles viennent de la simulation des ajustements.</translation>
    </message>
    <message>
        <source>Storm peaks</source>
        <translation>Pics de tempête</translation>
    </message>
    <message>
        <source>The generalised Pareto law is fitted by maximum likelihood to the peaks of storms above a threshold. The rate of storms is taken over the time observed. Intervals come from the likelihood.</source>
        <translation>La loi de Pareto généralisée est ajustée par maximum de vraisemblance aux pics des tempêtes dépassant un seuil. La fréquence des tempêtes est rapportée au temps observé. Les intervalles viennent de la vraisemblance.</translation>
    </message>
    <message>
        <source>FT-1 is fitted by moments to each season, calendar month and year. The probability of exceedance is 4 times that of the year for a season, and 12 times for a month.</source>
        <translation>FT-1 est ajustée par les moments à chaque saison, mois calendaire et année. La probabilité de dépassement vaut 4 fois celle de l’année pour une saison, et 12 fois pour un mois.</translation>
    </message>
    <message>
        <source>Design wave</source>
        <translation>Vague de projet</translation>
    </message>
    <message>
        <source>Hmax is the most likely highest wave of the return sea state, whose period follows from the steepness of the highest seas. The individual-wave method sums Rayleigh waves over all sea states, so it allows for the highest wave coming in a lesser storm.</source>
        <translation>Hmax est la hauteur la plus probable de la plus haute vague de l’état de mer de projet, dont la période découle de la cambrure des mers les plus fortes. La méthode des vagues individuelles somme des vagues de Rayleigh sur tous les états de mer&#xa0;; elle admet donc que la plus haute vague survienne dans une tempête moindre.</translation>
    </message>
    <message>
        <source>Return values</source>
        <translation>Niveaux de retour</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustement</translation>
    </message>
    <message>
        <source>Fit without the top point</source>
        <translation>Ajustement sans le point extrême</translation>
    </message>
    <message>
        <source>No fit</source>
        <translation>Pas d’ajustement</translation>
    </message>
    <message>
        <source>Without the top point: %1</source>
        <translation>Sans le point extrême&#xa0;: %1</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Coupure</translation>
    </message>
    <message>
        <source>Storms: %1</source>
        <translation>Tempêtes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Only %1 years were observed: under 20, intervals may be too narrow.</source>
        <translation>Seulement %1 années observées&#xa0;: en dessous de 20, les intervalles peuvent être trop étroits.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Années</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Ajustements</translation>
    </message>
    <message>
        <source>Lower and upper bound the %1. &quot;Less top&quot; is the value without the highest storm.</source>
        <translation>Bornes inférieure et supérieure&#xa0;: %1. «&#xa0;Sans le max.&#xa0;» est la valeur sans la plus forte tempête.</translation>
    </message>
    <message>
        <source>Return periods are for sea states of %1 h.</source>
        <translation>Les périodes de retour valent pour des états de mer de %1 h.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Departure from a line, 1 − r²</source>
        <translation>Écart à la droite, 1 − r²</translation>
    </message>
    <message>
        <source>By class width</source>
        <translation>Par largeur de classe</translation>
    </message>
    <message>
        <source>Fitted by moments.</source>
        <translation>Ajustement par les moments.</translation>
    </message>
    <message>
        <source>B and C are fitted by moments.</source>
        <translation>B et C sont ajustés par les moments.</translation>
    </message>
    <message>
        <source>B and C are fitted by moments, and A by least chi-squared.</source>
        <translation>B et C sont ajustés par les moments, et A par le minimum du khi-deux.</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>The line is fitted to the class limits by least squares.</source>
        <translation>La droite est ajustée aux limites des classes par moindres carrés.</translation>
    </message>
    <message>
        <source>Highest Hs (m)</source>
        <translation>Hs maximale (m)</translation>
    </message>
    <message>
        <source>Highest observed</source>
        <translation>Maximum observé</translation>
    </message>
    <message>
        <source>FT-1 by season</source>
        <translation>FT-1 par saison</translation>
    </message>
    <message>
        <source>FT-1 by month</source>
        <translation>FT-1 par mois</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>FT-1 by year</source>
        <translation>FT-1 par année</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>FT-1 return values by season, month and year</source>
        <translation>Niveaux de retour FT-1 par saison, mois et année</translation>
    </message>
    <message>
        <source>Annual maxima</source>
        <translation>Maxima annuels</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Retenu</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>Fits to each month&apos;s maxima</source>
        <translation>Ajustements aux maxima de chaque mois</translation>
    </message>
    <message>
        <source>Maxima of %1</source>
        <translation>Maxima&#xa0;: %1</translation>
    </message>
    <message>
        <source>Fit to annual maxima</source>
        <translation>Ajustement aux maxima annuels</translation>
    </message>
    <message>
        <source>Product of the fits to each month</source>
        <translation>Produit des ajustements mensuels</translation>
    </message>
    <message>
        <source>Probability of non-exceedance</source>
        <translation>Probabilité de non-dépassement</translation>
    </message>
    <message>
        <source>Probability: %1</source>
        <translation>Probabilité&#xa0;: %1</translation>
    </message>
    <message>
        <source>Class limits</source>
        <translation>Limites des classes</translation>
    </message>
    <message>
        <source>No month of the table passes the filter.</source>
        <translation>Aucun mois du tableau ne passe le filtre.</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>D’après %1.</translation>
    </message>
    <message>
        <source>%1 % interval</source>
        <translation>intervalle à %1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 à %3)</translation>
    </message>
    <message>
        <source>Mean wind (m/s)</source>
        <translation>Vent moyen (m/s)</translation>
    </message>
    <message>
        <source>Mean wind speed</source>
        <translation>Vitesse moyenne du vent</translation>
    </message>
    <message>
        <source>While measuring (m/s)</source>
        <translation>Pendant les mesures (m/s)</translation>
    </message>
    <message>
        <source>Long term (m/s)</source>
        <translation>Long terme (m/s)</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>This needs wind, here or at another site, for the time when waves were measured.</source>
        <translation>Il faut du vent, ici ou à un autre site, pour la période des mesures de houle.</translation>
    </message>
    <message>
        <source>While waves were measured</source>
        <translation>Pendant les mesures de houle</translation>
    </message>
    <message>
        <source>Long term</source>
        <translation>Long terme</translation>
    </message>
    <message>
        <source>Wind of the measuring period and of the long term</source>
        <translation>Vent de la période de mesure et du long terme</translation>
    </message>
    <message>
        <source>Mean wind while waves were measured was %1 % of its long-term value.</source>
        <translation>Pendant les mesures de houle, le vent moyen valait %1&#xa0;% de sa valeur à long terme.</translation>
    </message>
    <message>
        <source>Gap bias</source>
        <translation>Biais des lacunes</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lacunes</translation>
    </message>
    <message>
        <source>Mean Hs just before a gap (m)</source>
        <translation>Hs moyenne juste avant une lacune (m)</translation>
    </message>
    <message>
        <source>Winds with wave data</source>
        <translation>Vents avec données de houle</translation>
    </message>
    <message>
        <source>Their mean (m/s)</source>
        <translation>Leur moyenne (m/s)</translation>
    </message>
    <message>
        <source>Winds without wave data</source>
        <translation>Vents sans données de houle</translation>
    </message>
    <message>
        <source>t, on logarithms</source>
        <translation>t, sur les logarithmes</translation>
    </message>
    <message>
        <source>Probability by chance</source>
        <translation>Probabilité due au hasard</translation>
    </message>
    <message>
        <source>The same, allowing for autocorrelation</source>
        <translation>Idem, compte tenu de l’autocorrélation</translation>
    </message>
    <message>
        <source>Just before a gap</source>
        <translation>Juste avant une lacune</translation>
    </message>
    <message>
        <source>Hs just before gaps</source>
        <translation>Hs juste avant les lacunes</translation>
    </message>
    <message>
        <source>Wind was stronger during gaps (%1 m/s against %2 m/s), so high seas are probably under-represented.</source>
        <translation>Le vent était plus fort pendant les lacunes (%1 m/s contre %2 m/s)&#xa0;: les mers fortes sont sans doute sous-représentées.</translation>
    </message>
    <message>
        <source>This site has no wind data.</source>
        <translation>Ce site n’a pas de données de vent.</translation>
    </message>
    <message>
        <source>Years start in</source>
        <translation>Début de l’année</translation>
    </message>
    <message>
        <source>July keeps each northern winter whole.</source>
        <translation>Juillet garde entier chaque hiver boréal.</translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Par mois</translation>
    </message>
    <message>
        <source>Monthly and yearly statistics, trends, long-term wind and gap bias</source>
        <translation>Statistiques mensuelles et annuelles, tendances, vent à long terme et biais des lacunes</translation>
    </message>
    <message>
        <source>Map of</source>
        <translation>Carte de</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>90th percentile</source>
        <translation>90e centile</translation>
    </message>
    <message>
        <source>Calms</source>
        <translation>Calmes</translation>
    </message>
    <message>
        <source>What the heat map shows.</source>
        <translation>Ce que montre la carte de couleurs.</translation>
    </message>
    <message>
        <source>Months with less data are left out.</source>
        <translation>Les mois moins couverts sont écartés.</translation>
    </message>
    <message>
        <source>Long-term wind from</source>
        <translation>Vent à long terme de</translation>
    </message>
    <message>
        <source>this site</source>
        <translation>ce site</translation>
    </message>
    <message>
        <source>Shortest gap</source>
        <translation>Lacune minimale</translation>
    </message>
    <message>
        <source>Shorter gaps are passed over.</source>
        <translation>Les lacunes plus courtes sont ignorées.</translation>
    </message>
    <message>
        <source>Monthly tables</source>
        <translation>Tableaux mensuels</translation>
    </message>
    <message>
        <source>Data return</source>
        <translation>Couverture</translation>
    </message>
    <message>
        <source>Annual cycle</source>
        <translation>Cycle annuel</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Maxima</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Tendance</translation>
    </message>
    <message>
        <source>A line plus an annual sine is fitted to the monthly means by least squares, and a line to each calendar month. The intervals use the effective number of independent months.</source>
        <translation>Une droite et une sinusoïde annuelle sont ajustées aux moyennes mensuelles par moindres carrés, et une droite à chaque mois calendaire. Les intervalles utilisent le nombre effectif de mois indépendants.</translation>
    </message>
    <message>
        <source>Long-term wind</source>
        <translation>Vent à long terme</translation>
    </message>
    <message>
        <source>The last sea state before each gap is compared with all sea states. Wind speeds during gaps are compared with the rest by Welch&apos;s t-test on their logarithms.</source>
        <translation>Le dernier état de mer avant chaque lacune est comparé à l’ensemble des états de mer. Les vitesses du vent pendant les lacunes sont comparées aux autres par le test t de Welch sur leurs logarithmes.</translation>
    </message>
    <message>
        <source>Monthly mean of %1</source>
        <translation>%1&#xa0;: moyenne mensuelle</translation>
    </message>
    <message>
        <source>Monthly maximum of %1</source>
        <translation>%1&#xa0;: maximum mensuel</translation>
    </message>
    <message>
        <source>Monthly median of %1</source>
        <translation>%1&#xa0;: médiane mensuelle</translation>
    </message>
    <message>
        <source>Monthly 90th percentile of %1</source>
        <translation>%1&#xa0;: 90e centile mensuel</translation>
    </message>
    <message>
        <source>* 10 to 20 % of the month is missing; ( ) more is. Underlined: the highest for that month.</source>
        <translation>* il manque 10 à 20&#xa0;% du mois&#xa0;; ( ) il manque davantage. Souligné&#xa0;: le maximum pour ce mois.</translation>
    </message>
    <message>
        <source>%1 %2: %3
Records: %4
Data return: %5</source>
        <translation>%1 %2&#xa0;: %3
Enregistrements&#xa0;: %4
Couverture&#xa0;: %5</translation>
    </message>
    <message>
        <source>Corner marked: over 20 % of the month is missing. Underlined: the highest for that month.</source>
        <translation>Coin marqué&#xa0;: il manque plus de 20&#xa0;% du mois. Souligné&#xa0;: le maximum pour ce mois.</translation>
    </message>
    <message>
        <source>Month by month</source>
        <translation>Mois par mois</translation>
    </message>
    <message>
        <source>Months with under %1 % data return are left out.</source>
        <translation>Les mois couverts à moins de %1&#xa0;% sont écartés.</translation>
    </message>
    <message>
        <source>Monthly means</source>
        <translation>Moyennes mensuelles</translation>
    </message>
    <message>
        <source>%1 %2: %3</source>
        <translation>%1 %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Annual cycle of %1</source>
        <translation>%1&#xa0;: cycle annuel</translation>
    </message>
    <message>
        <source>Lowest mean</source>
        <translation>Moyenne minimale</translation>
    </message>
    <message>
        <source>Highest mean</source>
        <translation>Moyenne maximale</translation>
    </message>
    <message>
        <source>Single years</source>
        <translation>Chaque année</translation>
    </message>
    <message>
        <source>Monthly means of %1 for each year</source>
        <translation>%1&#xa0;: moyennes mensuelles de chaque année</translation>
    </message>
    <message>
        <source>Largest values of %1 in each year</source>
        <translation>%1&#xa0;: plus fortes valeurs de chaque année</translation>
    </message>
    <message>
        <source>Year from %1</source>
        <translation>Année débutant en %1</translation>
    </message>
    <message>
        <source>Next %1</source>
        <translation>%1 suivantes</translation>
    </message>
    <message>
        <source>Over 20 % missing</source>
        <translation>Plus de 20&#xa0;% manquant</translation>
    </message>
    <message>
        <source>After the maximum come the means of the next 5, 10, 20, 50 and 100 values in turn.</source>
        <translation>Après le maximum viennent tour à tour les moyennes des 5, 10, 20, 50 et 100 valeurs suivantes.</translation>
    </message>
    <message>
        <source>%1 per decade</source>
        <translation>%1 par décennie</translation>
    </message>
    <message>
        <source>Trend of %1</source>
        <translation>%1&#xa0;: tendance</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Moyennes</translation>
    </message>
    <message>
        <source>Slope (%1)</source>
        <translation>Pente (%1)</translation>
    </message>
    <message>
        <source>90 % from</source>
        <translation>90&#xa0;%, de</translation>
    </message>
    <message>
        <source>90 % to</source>
        <translation>90&#xa0;%, à</translation>
    </message>
    <message>
        <source>Autocorrelation</source>
        <translation>Autocorrélation</translation>
    </message>
    <message>
        <source>A trend needs at least three years of monthly means.</source>
        <translation>Une tendance nécessite au moins trois ans de moyennes mensuelles.</translation>
    </message>
    <message>
        <source>Line and annual sine</source>
        <translation>Droite et sinusoïde annuelle</translation>
    </message>
    <message>
        <source>90 % interval %1 to %2</source>
        <translation>intervalle à 90&#xa0;% de %1 à %2</translation>
    </message>
    <message>
        <source>too few independent months for an interval</source>
        <translation>trop peu de mois indépendants pour un intervalle</translation>
    </message>
    <message>
        <source>The trend of mean %1 is %2 %3 (%4).</source>
        <translation>La tendance de la moyenne (%1) est de %2 %3 (%4).</translation>
    </message>
    <message>
        <source>Below: the slope for each calendar month, with its 90 % interval.</source>
        <translation>En bas&#xa0;: la pente de chaque mois calendaire, avec son intervalle à 90&#xa0;%.</translation>
    </message>
    <message>
        <source>Over less than 20 years a trend may be no more than a run of rough or quiet winters.</source>
        <translation>Sur moins de 20 ans, une tendance peut n’être qu’une suite d’hivers agités ou calmes.</translation>
    </message>
    <message>
        <source>Spacings of up to %1 h are bridged.</source>
        <translation>Les espacements d’au plus %1 h sont comblés.</translation>
    </message>
    <message>
        <source>Persistence</source>
        <translation>Persistance</translation>
    </message>
    <message>
        <source>Durations of storms and calms, and weather windows</source>
        <translation>Durées des tempêtes et des calmes, et fenêtres météo</translation>
    </message>
    <message>
        <source>Calms, not storms</source>
        <translation>Calmes, non tempêtes</translation>
    </message>
    <message>
        <source>Spells at or below each threshold, instead of above it.</source>
        <translation>Les épisodes inférieurs ou égaux à chaque seuil, et non supérieurs.</translation>
    </message>
    <message>
        <source>For the list of events; by default the middle one of the thresholds.</source>
        <translation>Pour la liste des épisodes&#xa0;; par défaut le seuil du milieu.</translation>
    </message>
    <message>
        <source>Least durations</source>
        <translation>Durées minimales</translation>
    </message>
    <message>
        <source>The rows of the table.</source>
        <translation>Les lignes du tableau.</translation>
    </message>
    <message>
        <source>Length of the job</source>
        <translation>Durée de l’opération</translation>
    </message>
    <message>
        <source>It needs this long without a break.</source>
        <translation>Il lui faut cette durée sans interruption.</translation>
    </message>
    <message>
        <source>Work is possible at or below it.</source>
        <translation>Le travail est possible jusqu’à cette valeur.</translation>
    </message>
    <message>
        <source>Limit of wind</source>
        <translation>Limite de vent</translation>
    </message>
    <message>
        <source>none</source>
        <translation>sans</translation>
    </message>
    <message>
        <source>Longest spacing bridged</source>
        <translation>Espacement comblé max.</translation>
    </message>
    <message>
        <source>A longer one splits the series.</source>
        <translation>Un espacement plus long coupe la série.</translation>
    </message>
    <message>
        <source>Storms and calms</source>
        <translation>Tempêtes et calmes</translation>
    </message>
    <message>
        <source>Least duration</source>
        <translation>Durée minimale</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Épisodes</translation>
    </message>
    <message>
        <source>Weather windows</source>
        <translation>Fenêtres météo</translation>
    </message>
    <message>
        <source>A start is tried every hour. No window spans a gap, and waits that run into one are allowed for by the Kaplan–Meier estimate.</source>
        <translation>Un départ est tenté chaque heure. Aucune fenêtre n’enjambe une lacune, et les attentes qui en rencontrent une sont traitées par l’estimateur de Kaplan–Meier.</translation>
    </message>
    <message>
        <source>End (UTC)</source>
        <translation>Fin (UTC)</translation>
    </message>
    <message>
        <source>Duration (h)</source>
        <translation>Durée (h)</translation>
    </message>
    <message>
        <source>Cut short</source>
        <translation>Tronqués</translation>
    </message>
    <message>
        <source>Storms</source>
        <translation>Tempêtes</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Mean (h)</source>
        <translation>Moyenne (h)</translation>
    </message>
    <message>
        <source>A year</source>
        <translation>Par an</translation>
    </message>
    <message>
        <source>Deviation (h)</source>
        <translation>Écart type (h)</translation>
    </message>
    <message>
        <source>Std error (h)</source>
        <translation>Erreur type (h)</translation>
    </message>
    <message>
        <source>Longest (h)</source>
        <translation>Maximum (h)</translation>
    </message>
    <message>
        <source>Number a year</source>
        <translation>Nombre par an</translation>
    </message>
    <message>
        <source>Mean duration (h)</source>
        <translation>Durée moyenne (h)</translation>
    </message>
    <message>
        <source>Spells with %1 come %2 times a year and last %3 h on average.</source>
        <translation>Les épisodes avec %1 surviennent %2 fois par an et durent %3 h en moyenne.</translation>
    </message>
    <message>
        <source>Per cent of spells that last at least so long</source>
        <translation>Pourcentage des épisodes atteignant cette durée</translation>
    </message>
    <message>
        <source>No spell lasts an hour.</source>
        <translation>Aucun épisode ne dure une heure.</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Complets</translation>
    </message>
    <message>
        <source>There is no spell with %1.</source>
        <translation>Il n’y a aucun épisode avec %1.</translation>
    </message>
    <message>
        <source>Spells with %1</source>
        <translation>Épisodes avec %1</translation>
    </message>
    <message>
        <source>Longest spells with %1</source>
        <translation>Plus longs épisodes avec %1</translation>
    </message>
    <message>
        <source>All spells with %1</source>
        <translation>Tous les épisodes avec %1</translation>
    </message>
    <message>
        <source>Can start at once (%)</source>
        <translation>Départ immédiat (%)</translation>
    </message>
    <message>
        <source>Mean wait (h)</source>
        <translation>Attente moyenne (h)</translation>
    </message>
    <message>
        <source>Median wait (h)</source>
        <translation>Attente médiane (h)</translation>
    </message>
    <message>
        <source>90 % start within (h)</source>
        <translation>90&#xa0;% des départs sous (h)</translation>
    </message>
    <message>
        <source>Hours tried</source>
        <translation>Heures testées</translation>
    </message>
    <message>
        <source>Mean wait</source>
        <translation>Attente moyenne</translation>
    </message>
    <message>
        <source>90 % start within</source>
        <translation>90&#xa0;% des départs</translation>
    </message>
    <message>
        <source>* At least: the data end before the longest waits do.</source>
        <translation>* Au moins&#xa0;: les données s’arrêtent avant la fin des plus longues attentes.</translation>
    </message>
    <message>
        <source>Wait (days)</source>
        <translation>Attente (jours)</translation>
    </message>
    <message>
        <source>No unbroken stretch of data is as long as the job.</source>
        <translation>Aucune suite continue de données n’est aussi longue que l’opération.</translation>
    </message>
    <message>
        <source>a wave period</source>
        <translation>une période de houle</translation>
    </message>
    <message>
        <source>Hours a year</source>
        <translation>Heures par an</translation>
    </message>
    <message>
        <source>Energy (%)</source>
        <translation>Énergie (%)</translation>
    </message>
    <message>
        <source>Power above %1 kW/m</source>
        <translation>Puissance supérieure à %1 kW/m</translation>
    </message>
    <message>
        <source>Share above (%)</source>
        <translation>Part au-dessus (%)</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Exceedance of wave power</source>
        <translation>Dépassement de la puissance de la houle</translation>
    </message>
    <message>
        <source>Left: the shares of time and of energy in seas above each power. Right: the rarest seas.</source>
        <translation>À gauche&#xa0;: les parts du temps et de l’énergie des mers dépassant chaque puissance. À droite&#xa0;: les mers les plus rares.</translation>
    </message>
    <message>
        <source>Te up to (s)</source>
        <translation>Te jusqu’à (s)</translation>
    </message>
    <message>
        <source>Time (ppt)</source>
        <translation>Temps (‰)</translation>
    </message>
    <message>
        <source>Energy (ppt)</source>
        <translation>Énergie (‰)</translation>
    </message>
    <message>
        <source>Yearly energy (kWh/m)</source>
        <translation>Énergie annuelle (kWh/m)</translation>
    </message>
    <message>
        <source>The sea state that brings most energy has Hs %1 m and Te %2 s.</source>
        <translation>L’état de mer qui apporte le plus d’énergie a une Hs de %1 m et une Te de %2 s.</translation>
    </message>
    <message>
        <source>Wave energy by Hs and Te</source>
        <translation>Énergie de la houle selon Hs et Te</translation>
    </message>
    <message>
        <source>By direction</source>
        <translation>Par direction</translation>
    </message>
    <message>
        <source>a direction and a period</source>
        <translation>une direction et une période</translation>
    </message>
    <message>
        <source>The site has no wave directions, so energy is shown by the direction of the wind, which swell need not follow.</source>
        <translation>Le site n’a pas de directions de houle&#xa0;: l’énergie est répartie selon la direction du vent, que la houle ne suit pas forcément.</translation>
    </message>
    <message>
        <source>The %1° sector centred on %2° brings most energy, %3 of it.</source>
        <translation>Le secteur de %1° centré sur %2° apporte le plus d’énergie, soit %3.</translation>
    </message>
    <message>
        <source>Wave energy by wind direction</source>
        <translation>Énergie de la houle selon la direction du vent</translation>
    </message>
    <message>
        <source>Power rose</source>
        <translation>Rose des puissances</translation>
    </message>
    <message>
        <source>Power per metre of crest is the sum over the spectrum of energy times group velocity at the site&apos;s depth. Without a spectrum, all the energy travels at the group velocity of the energy period Te, which in deep water gives 0.49 Hs² Te kW/m. Yearly energy is the mean power times 8760 hours.</source>
        <translation>La puissance par mètre de crête est la somme, sur le spectre, de l’énergie multipliée par la vitesse de groupe à la profondeur du site. Sans spectre, toute l’énergie se propage à la vitesse de groupe de la période énergétique Te, ce qui donne 0.49 Hs² Te kW/m en eau profonde. L’énergie annuelle est la puissance moyenne multipliée par 8760 heures.</translation>
    </message>
    <message>
        <source>Each frequency&apos;s spreading is that of greatest entropy with the four measured Fourier coefficients. FW is the band that holds the middle 80 % of the power, DW the arc that holds the middle 80 % of the power in that band, and DP the mean direction of the most powerful frequency.</source>
        <translation>L’étalement de chaque fréquence est celui d’entropie maximale pour les quatre coefficients de Fourier mesurés. FW est la bande qui contient les 80&#xa0;% centraux de la puissance, DW l’arc qui contient les 80&#xa0;% centraux de la puissance de cette bande, et DP la direction moyenne de la fréquence la plus puissante.</translation>
    </message>
    <message>
        <source>The wave energy resource, and directional spectra</source>
        <translation>La ressource houlomotrice et les spectres directionnels</translation>
    </message>
    <message>
        <source>Levels of power</source>
        <translation>Niveaux de puissance</translation>
    </message>
    <message>
        <source>The levels in the table of exceedance.</source>
        <translation>Les niveaux du tableau de dépassement.</translation>
    </message>
    <message>
        <source>Height of a cell of the energy diagram.</source>
        <translation>Hauteur d’une case du diagramme d’énergie.</translation>
    </message>
    <message>
        <source>Class of Te</source>
        <translation>Classe de Te</translation>
    </message>
    <message>
        <source>Width of a cell of the energy diagram.</source>
        <translation>Largeur d’une case du diagramme d’énergie.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Draw the directional spectrum nearest to this time.</source>
        <translation>Tracer le spectre directionnel le plus proche de cette date.</translation>
    </message>
    <message>
        <source>the most powerful</source>
        <translation>le plus puissant</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Ressource</translation>
    </message>
    <message>
        <source>Energy diagram</source>
        <translation>Diagramme d’énergie</translation>
    </message>
    <message>
        <source>Mean spectra</source>
        <translation>Spectres moyens</translation>
    </message>
    <message>
        <source>Directional spectra</source>
        <translation>Spectres directionnels</translation>
    </message>
    <message>
        <source>a depth of %1 m</source>
        <translation>une profondeur de %1 m</translation>
    </message>
    <message>
        <source>deep water</source>
        <translation>une profondeur infinie</translation>
    </message>
    <message>
        <source>Yearly energy is for a whole year of seas like those that pass the filter.</source>
        <translation>L’énergie annuelle vaut pour une année entière de mers semblables à celles qui passent le filtre.</translation>
    </message>
    <message>
        <source>Mean (kW/m)</source>
        <translation>Moyenne (kW/m)</translation>
    </message>
    <message>
        <source>10 % (kW/m)</source>
        <translation>10&#xa0;% (kW/m)</translation>
    </message>
    <message>
        <source>Median (kW/m)</source>
        <translation>Médiane (kW/m)</translation>
    </message>
    <message>
        <source>90 % (kW/m)</source>
        <translation>90&#xa0;% (kW/m)</translation>
    </message>
    <message>
        <source>Highest (kW/m)</source>
        <translation>Maximum (kW/m)</translation>
    </message>
    <message>
        <source>Energy (kWh/m)</source>
        <translation>Énergie (kWh/m)</translation>
    </message>
    <message>
        <source>10 to 90 % of the time</source>
        <translation>10 à 90&#xa0;% du temps</translation>
    </message>
    <message>
        <source>%1: mean %2
Records: %3</source>
        <translation>%1&#xa0;: moyenne %2
Enregistrements&#xa0;: %3</translation>
    </message>
    <message>
        <source>Mean of all, %1</source>
        <translation>Moyenne générale, %1</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>Mean power (kW/m)</source>
        <translation>Puissance moyenne (kW/m)</translation>
    </message>
    <message>
        <source>Median power (kW/m)</source>
        <translation>Puissance médiane (kW/m)</translation>
    </message>
    <message>
        <source>Highest power (kW/m)</source>
        <translation>Puissance maximale (kW/m)</translation>
    </message>
    <message>
        <source>Standard deviation over mean</source>
        <translation>Coefficient de variation</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>Profondeur (m)</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Par mois</translation>
    </message>
    <message>
        <source>Wave power by month and season</source>
        <translation>Puissance de la houle par mois et par saison</translation>
    </message>
    <message>
        <source>The mean wave power is %1, or %2 a year.</source>
        <translation>La puissance moyenne de la houle est de %1, soit %2 par an.</translation>
    </message>
    <message>
        <source>Density (m²/Hz/°)</source>
        <translation>Densité (m²/Hz/°)</translation>
    </message>
    <message>
        <source>%1 Hz from %2°
%3 m²/Hz/°</source>
        <translation>%1 Hz du %2°
%3 m²/Hz/°</translation>
    </message>
    <message>
        <source>Rings: frequency (Hz)</source>
        <translation>Cercles&#xa0;: fréquence (Hz)</translation>
    </message>
    <message>
        <source>Power in FW (kW/m/°)</source>
        <translation>Puissance dans FW (kW/m/°)</translation>
    </message>
    <message>
        <source>Power (kW/m/Hz)</source>
        <translation>Puissance (kW/m/Hz)</translation>
    </message>
    <message>
        <source>Directional spectrum, %1 UTC</source>
        <translation>Spectre directionnel, %1 UTC</translation>
    </message>
    <message>
        <source>%1. Hs %2, Te %3, power %4. Shaded: FW, %5, and DW, %6. Dashed: DP, %7. Maximum entropy estimate, which can split one peak in two. Directions are where waves come from.</source>
        <translation>%1. Hs %2, Te %3, puissance %4. Zones teintées&#xa0;: FW, %5, et DW, %6. Tirets&#xa0;: DP, %7. Estimation par maximum d’entropie, qui peut dédoubler un pic. Les directions sont celles d’où viennent les vagues.</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spectres</translation>
    </message>
    <message>
        <source>Mean direction (°)</source>
        <translation>Direction moyenne (°)</translation>
    </message>
    <message>
        <source>Densities</source>
        <translation>Densités</translation>
    </message>
    <message>
        <source>Bandwidth (Hz)</source>
        <translation>Largeur de bande (Hz)</translation>
    </message>
    <message>
        <source>a spectrum</source>
        <translation>un spectre</translation>
    </message>
    <message>
        <source>The mean power spectrum peaks at %1, a period of %2.</source>
        <translation>Le spectre moyen de puissance culmine à %1, soit une période de %2.</translation>
    </message>
    <message>
        <source>Mean spectrum and mean power spectrum</source>
        <translation>Spectre moyen et spectre moyen de puissance</translation>
    </message>
    <message>
        <source>a directional spectrum or a record on three axes</source>
        <translation>un spectre directionnel ou un enregistrement sur trois axes</translation>
    </message>
    <message>
        <source>Maker&apos;s flags fail over</source>
        <translation>Alertes capteur&#xa0;: invalide au-delà de</translation>
    </message>
    <message>
        <source>Short record fails under</source>
        <translation>Enreg. court&#xa0;: invalide en deçà de</translation>
    </message>
    <message>
        <source>Flat run is suspect from</source>
        <translation>Palier&#xa0;: suspect dès</translation>
    </message>
    <message>
        <source>Flat run fails from</source>
        <translation>Palier&#xa0;: invalide dès</translation>
    </message>
    <message>
        <source>Spike has a residual over</source>
        <translation>Pointe&#xa0;: résidu supérieur à</translation>
    </message>
    <message>
        <source>Spike is at least</source>
        <translation>Pointe&#xa0;: au moins</translation>
    </message>
    <message>
        <source>Spikes fail if Hs or Tz moves</source>
        <translation>Pointes&#xa0;: invalide si Hs ou Tz varie de</translation>
    </message>
    <message>
        <source>Excursion fails beyond</source>
        <translation>Excursion&#xa0;: invalide au-delà de</translation>
    </message>
    <message>
        <source>Rate of change, factor</source>
        <translation>Vitesse de variation, facteur</translation>
    </message>
    <message>
        <source>Acceleration is suspect over</source>
        <translation>Accélération&#xa0;: suspecte au-delà de</translation>
    </message>
    <message>
        <source>Shift in mean is suspect over</source>
        <translation>Saut de moyenne&#xa0;: suspect dès</translation>
    </message>
    <message>
        <source>Shift in mean fails over</source>
        <translation>Saut de moyenne&#xa0;: invalide dès</translation>
    </message>
    <message>
        <source>Longest period is suspect over</source>
        <translation>Période max.&#xa0;: suspecte au-delà de</translation>
    </message>
    <message>
        <source>Skewness is suspect beyond</source>
        <translation>Asymétrie&#xa0;: suspecte au-delà de</translation>
    </message>
    <message>
        <source>Kurtosis is suspect under</source>
        <translation>Kurtosis&#xa0;: suspect en deçà de</translation>
    </message>
    <message>
        <source>Kurtosis is suspect over</source>
        <translation>Kurtosis&#xa0;: suspect au-delà de</translation>
    </message>
    <message>
        <source>Steepness fails over 1 in</source>
        <translation>Cambrure&#xa0;: invalide au-delà de 1 sur</translation>
    </message>
    <message>
        <source>Calm if crest to trough is under</source>
        <translation>Calme si crête à creux inférieur à</translation>
    </message>
    <message>
        <source>Sea states: flat line from</source>
        <translation>États de mer&#xa0;: valeur figée dès</translation>
    </message>
    <message>
        <source>Sea states: lone jump, factor</source>
        <translation>États de mer&#xa0;: saut isolé, facteur</translation>
    </message>
    <message>
        <source>Sea states: lone jump over</source>
        <translation>États de mer&#xa0;: saut isolé au-delà de</translation>
    </message>
    <message>
        <source>as the site</source>
        <translation>comme le site</translation>
    </message>
    <message>
        <source>From (UTC)</source>
        <translation>Du (UTC)</translation>
    </message>
    <message>
        <source>To (UTC)</source>
        <translation>Au (UTC)</translation>
    </message>
    <message>
        <source>still out</source>
        <translation>encore en mer</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Calm if A + C is under</source>
        <translation>Calme si A + C est inférieur à</translation>
    </message>
    <message>
        <source>A calm then counts as 0.25 m and has no period.</source>
        <translation>Un calme compte alors pour 0.25 m et n’a pas de période.</translation>
    </message>
    <message>
        <source>Reading is off by</source>
        <translation>Erreur de lecture</translation>
    </message>
    <message>
        <source>Negative if the instrument reads low.</source>
        <translation>Négative si l’instrument sous-estime.</translation>
    </message>
    <message>
        <source>Off from (UTC)</source>
        <translation>Erreur depuis (UTC)</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>le début</translation>
    </message>
    <message>
        <source>Steady drift, not a step</source>
        <translation>Dérive régulière, non un saut</translation>
    </message>
    <message>
        <source>The error grows from nothing to its full size at the end.</source>
        <translation>L’erreur croît de zéro jusqu’à sa pleine valeur à la fin.</translation>
    </message>
    <message>
        <source>Waverider gains</source>
        <translation>Gains du Waverider</translation>
    </message>
    <message>
        <source>Pairs of frequency in Hz and amplitude gain, as 0.05:0.93 0.1:0.99 0.5:1.05. Two pasted columns will do.</source>
        <translation>Paires de fréquence en Hz et de gain en amplitude, par exemple 0.05:0.93 0.1:0.99 0.5:1.05. Deux colonnes collées conviennent.</translation>
    </message>
    <message>
        <source>Half-second counter</source>
        <translation>Compteur à la demi-seconde</translation>
    </message>
    <message>
        <source>Undo the averaging of a counter that runs for half a second.</source>
        <translation>Compenser le lissage d’un compteur qui intègre sur une demi-seconde.</translation>
    </message>
    <message>
        <source>Samples are counts</source>
        <translation>Échantillons en points</translation>
    </message>
    <message>
        <source>Metres are (1984 − count)/(1.86 × 64).</source>
        <translation>Les mètres valent (1984 − points)/(1.86 × 64).</translation>
    </message>
    <message>
        <source>Shipborne correction</source>
        <translation>Houlographe de bord</translation>
    </message>
    <message>
        <source>Electronics</source>
        <translation>Électronique</translation>
    </message>
    <message>
        <source>Depth of the sensors</source>
        <translation>Immersion des capteurs</translation>
    </message>
    <message>
        <source>Length of the ship</source>
        <translation>Longueur du navire</translation>
    </message>
    <message>
        <source>Pitt&apos;s variance factor</source>
        <translation>Facteur de variance de Pitt</translation>
    </message>
    <message>
        <source>Pitt&apos;s period factor</source>
        <translation>Facteur de période de Pitt</translation>
    </message>
    <message>
        <source>Gains are pairs of a rising frequency and a gain of 0.01 to 100, with decimal points. Pair %1 is not.</source>
        <translation>Les gains sont des paires d’une fréquence croissante et d’un gain de 0.01 à 100, avec des points décimaux. La paire %1 ne l’est pas.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spectre</translation>
    </message>
    <message>
        <source>How a record becomes a spectrum; by default as set for the site.</source>
        <translation>Le calcul du spectre d’un enregistrement&#xa0;; par défaut celui du site.</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Fréquence minimale</translation>
    </message>
    <message>
        <source>Of the moments, in place of the preset&apos;s.</source>
        <translation>Pour les moments, au lieu de celle du préréglage.</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Fréquence maximale</translation>
    </message>
    <message>
        <source>Taper at each end</source>
        <translation>Apodisation à chaque bout</translation>
    </message>
    <message>
        <source>Share of the record under the cosine taper.</source>
        <translation>Part de l’enregistrement sous la fenêtre en cosinus.</translation>
    </message>
    <message>
        <source>Harmonics in a band</source>
        <translation>Harmoniques par bande</translation>
    </message>
    <message>
        <source>How many harmonics are averaged.</source>
        <translation>Le nombre d’harmoniques moyennées.</translation>
    </message>
    <message>
        <source>Welch segment</source>
        <translation>Segment de Welch</translation>
    </message>
    <message>
        <source>Samples in each segment of the Welch preset.</source>
        <translation>Échantillons par segment du préréglage de Welch.</translation>
    </message>
    <message>
        <source>The lowest frequency must be below the highest.</source>
        <translation>La fréquence minimale doit être inférieure à la maximale.</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Signalé</translation>
    </message>
    <message>
        <source>Off scale</source>
        <translation>Hors échelle</translation>
    </message>
    <message>
        <source>Sample %1: %2</source>
        <translation>Échantillon %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Supprimé</translation>
    </message>
    <message>
        <source>Heave</source>
        <translation>Pilonnement</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Raccord</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Comblé</translation>
    </message>
    <message>
        <source>No spectrum</source>
        <translation>Pas de spectre</translation>
    </message>
    <message>
        <source>90 % band</source>
        <translation>Bande à 90&#xa0;%</translation>
    </message>
    <message>
        <source>Period (s)</source>
        <translation>Période (s)</translation>
    </message>
    <message>
        <source>Factor on height</source>
        <translation>Facteur sur la hauteur</translation>
    </message>
    <message>
        <source>Hs, by its Tz</source>
        <translation>Hs, selon son Tz</translation>
    </message>
    <message>
        <source>Each band of a spectrum</source>
        <translation>Chaque bande d’un spectre</translation>
    </message>
    <message>
        <source>Unreliable</source>
        <translation>Peu fiable</translation>
    </message>
    <message>
        <source>Instrument correction</source>
        <translation>Correction instrumentale</translation>
    </message>
    <message>
        <source>Deployment from %1.</source>
        <translation>Déploiement du %1.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>réussi</translation>
    </message>
    <message>
        <source>not run</source>
        <translation>non fait</translation>
    </message>
    <message>
        <source>SUSPECT</source>
        <translation>SUSPECT</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>ÉCHEC</translation>
    </message>
    <message>
        <source>made</source>
        <translation>faite</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>retirée</translation>
    </message>
    <message>
        <source>restored</source>
        <translation>restaurée</translation>
    </message>
    <message>
        <source>limits changed</source>
        <translation>seuils modifiés</translation>
    </message>
    <message>
        <source>deployments changed</source>
        <translation>déploiements modifiés</translation>
    </message>
    <message>
        <source>charts changed</source>
        <translation>relevés papier modifiés</translation>
    </message>
    <message>
        <source>reading drifts to %1 % from %2</source>
        <translation>dérive jusqu’à %1&#xa0;% depuis le %2</translation>
    </message>
    <message>
        <source>reading off by %1 % from %2</source>
        <translation>erreur de %1&#xa0;% depuis le %2</translation>
    </message>
    <message>
        <source>gain table</source>
        <translation>table de gains</translation>
    </message>
    <message>
        <source>counter</source>
        <translation>compteur</translation>
    </message>
    <message>
        <source>counts to metres</source>
        <translation>points en mètres</translation>
    </message>
    <message>
        <source>Tucker, %1, sensors at %2 m</source>
        <translation>Tucker, %1, capteurs à %2 m</translation>
    </message>
    <message>
        <source>Pitt, %1, sensors at %2 m, ship %3 m</source>
        <translation>Pitt, %1, capteurs à %2 m, navire de %3 m</translation>
    </message>
    <message>
        <source>calm under %1 m</source>
        <translation>calme sous %1 m</translation>
    </message>
    <message>
        <source>Quality tests</source>
        <translation>Tests de qualité</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Edit log</source>
        <translation>Journal des retouches</translation>
    </message>
    <message>
        <source>When (UTC)</source>
        <translation>Quand (UTC)</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Retouche</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Opération</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>Jusqu’à</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Échantillons</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>En vigueur</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Retouches</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Était</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Devient</translation>
    </message>
    <message>
        <source>Hs before (m)</source>
        <translation>Hs avant (m)</translation>
    </message>
    <message>
        <source>Hs after (m)</source>
        <translation>Hs après (m)</translation>
    </message>
    <message>
        <source>Tz before (s)</source>
        <translation>Tz avant (s)</translation>
    </message>
    <message>
        <source>Tz after (s)</source>
        <translation>Tz après (s)</translation>
    </message>
    <message>
        <source>Left alone because</source>
        <translation>Laissé tel quel car</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Corrections</translation>
    </message>
    <message>
        <source>Data return is %1 before editing and %2 after.</source>
        <translation>La couverture est de %1 avant retouche et de %2 après.</translation>
    </message>
    <message>
        <source>The join is smooth: %1 in level, %2 in slope.</source>
        <translation>Raccord lisse&#xa0;: niveau %1, pente %2.</translation>
    </message>
    <message>
        <source>The join is rough: %1 in level, %2 in slope.</source>
        <translation>Raccord abrupt&#xa0;: niveau %1, pente %2.</translation>
    </message>
    <message>
        <source>Cutting %1 would join smoothly.</source>
        <translation>Lisse en coupant %1.</translation>
    </message>
    <message>
        <source>Failed tests</source>
        <translation>Tests en échec</translation>
    </message>
    <message>
        <source>Suspect tests</source>
        <translation>Tests suspects</translation>
    </message>
    <message>
        <source>Band width (Hz)</source>
        <translation>Largeur de bande (Hz)</translation>
    </message>
    <message>
        <source>The site has no record at %1.</source>
        <translation>Le site n’a pas d’enregistrement le %1.</translation>
    </message>
    <message>
        <source>This needs wave records or spectra.</source>
        <translation>Il faut des enregistrements de houle ou des spectres.</translation>
    </message>
    <message>
        <source>Imported spectrum.</source>
        <translation>Spectre importé.</translation>
    </message>
    <message>
        <source>%1. Hs %2, Tz %3, Te %4. %5</source>
        <translation>%1. Hs %2, Tz %3, Te %4. %5</translation>
    </message>
    <message>
        <source>Before editing</source>
        <translation>Avant retouche</translation>
    </message>
    <message>
        <source>After editing</source>
        <translation>Après retouche</translation>
    </message>
    <message>
        <source>Nothing has been edited.</source>
        <translation>Rien n’a été retouché.</translation>
    </message>
    <message>
        <source>Quality, spectral and wave-by-wave results of each record</source>
        <translation>Qualité, analyse spectrale et vague par vague de chaque enregistrement</translation>
    </message>
    <message>
        <source>The record to draw; by default the highest.</source>
        <translation>L’enregistrement à tracer&#xa0;; par défaut le plus fort.</translation>
    </message>
    <message>
        <source>Corrections are applied only within the dates of a deployment that asks for them, and never change the imported data.</source>
        <translation>Les corrections ne s’appliquent qu’entre les dates d’un déploiement qui les demande, et ne modifient jamais les données importées.</translation>
    </message>
    <message>
        <source>Quality control</source>
        <translation>Contrôle qualité</translation>
    </message>
    <message>
        <source>Trace and spectrum</source>
        <translation>Signal et spectre</translation>
    </message>
    <message>
        <source>Hs is 4√m0, Tz is √(m0/m2) and Te is m(−1)/m0, where m(n) is the nth moment of the spectrum.</source>
        <translation>Hs vaut 4√m0, Tz vaut √(m0/m2) et Te vaut m(−1)/m0, où m(n) est le moment d’ordre n du spectre.</translation>
    </message>
    <message>
        <source>Cells by season</source>
        <translation>Cases par saison</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Nombres</translation>
    </message>
    <message>
        <source>What each cell of the figure shows.</source>
        <translation>Ce que montre chaque case de la figure.</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Contours</translation>
    </message>
    <message>
        <source>Draw contours through the cells.</source>
        <translation>Tracer des isolignes à travers les cases.</translation>
    </message>
    <message>
        <source>Steepness or power</source>
        <translation>Cambrure ou puissance</translation>
    </message>
    <message>
        <source>Draw lines of steepness against Tz, and of power against Te.</source>
        <translation>Tracer les courbes de cambrure avec Tz, et de puissance avec Te.</translation>
    </message>
    <message>
        <source>Marginal histograms</source>
        <translation>Histogrammes marginaux</translation>
    </message>
    <message>
        <source>Scatter diagram</source>
        <translation>Diagramme de dispersion</translation>
    </message>
    <message>
        <source>First (UTC)</source>
        <translation>Premier (UTC)</translation>
    </message>
    <message>
        <source>Last (UTC)</source>
        <translation>Dernier (UTC)</translation>
    </message>
    <message>
        <source>Years observed</source>
        <translation>Années observées</translation>
    </message>
    <message>
        <source>Data return (%)</source>
        <translation>Couverture (%)</translation>
    </message>
    <message>
        <source>Mean Tz (s)</source>
        <translation>Tz moyenne (s)</translation>
    </message>
    <message>
        <source>Time of highest Hs (UTC)</source>
        <translation>Date de la Hs maximale (UTC)</translation>
    </message>
    <message>
        <source>Means are weighted by interval and month.</source>
        <translation>Les moyennes sont pondérées par intervalle et par mois.</translation>
    </message>
    <message>
        <source>Each row is</source>
        <translation>Une ligne</translation>
    </message>
    <message>
        <source>A month</source>
        <translation>Par mois</translation>
    </message>
    <message>
        <source>Four months or eight years go to a page.</source>
        <translation>Une page contient quatre mois ou huit ans.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lacune</translation>
    </message>
    <message>
        <source>Gap of %1 h from %2</source>
        <translation>Lacune de %1 h à partir du %2</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>Suspect</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Retouché</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>Days of the month, UTC. Months without data are left out.</source>
        <translation>Jours du mois, UTC. Les mois sans données sont omis.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membres</translation>
    </message>
    <message>
        <source>%1 UTC
Hs %2, Te %3, %4
Click to make it the pick</source>
        <translation>%1 UTC
Hs %2, Te %3, %4
Cliquez pour en faire le représentant</translation>
    </message>
    <message>
        <source>Own pick</source>
        <translation>Choix manuel</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Représentant</translation>
    </message>
    <message>
        <source>Cell %1 of Test Set %2</source>
        <translation>Case %1 du jeu d’essai %2</translation>
    </message>
    <message>
        <source>%1; weight %2</source>
        <translation>%1&#xa0;; poids %2</translation>
    </message>
    <message>
        <source>Members of the cells</source>
        <translation>Membres des cases</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Case</translation>
    </message>
    <message>
        <source>The limits of --%1 must rise.</source>
        <translation>Les limites de --%1 doivent être croissantes.</translation>
    </message>
    <message>
        <source>--%1 takes times such as 2005-07-01T00:30Z, not &quot;%2&quot;.</source>
        <translation>--%1 attend des dates telles que 2005-07-01T00:30Z, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>These are the wind-matched subset of seed %1.</source>
        <translation>Il s’agit de l’échantillon calé sur le vent, de graine %1.</translation>
    </message>
    <message>
        <source>The pick %1 is not used: it is in no cell of the set, or a later pick replaces it.</source>
        <translation>Le choix %1 n’est pas utilisé&#xa0;: il n’est dans aucune case du jeu, ou un choix ultérieur le remplace.</translation>
    </message>
    <message>
        <source>The set covers only %1 of the energy: its classes and exclusions may not suit this site.</source>
        <translation>Le jeu ne couvre que %1 de l’énergie&#xa0;: ses classes et ses exclusions ne conviennent peut-être pas à ce site.</translation>
    </message>
    <message>
        <source>FW, DW and DP are not used, for lack of spectra.</source>
        <translation>FW, DW et DP ne sont pas utilisés, faute de spectres.</translation>
    </message>
    <message>
        <source>DW and DP are not used, for lack of directional spectra.</source>
        <translation>DW et DP ne sont pas utilisés, faute de spectres directionnels.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>Give either --matrix or --outputs, not both.</source>
        <translation>Donnez --matrix ou --outputs, mais pas les deux.</translation>
    </message>
    <message>
        <source>Say which period the matrix uses, with --matrix-period tz, te or tp.</source>
        <translation>Précisez la période de la matrice avec --matrix-period tz, te ou tp.</translation>
    </message>
    <message>
        <source>the folder cannot be made.</source>
        <translation>le dossier ne peut pas être créé.</translation>
    </message>
    <message>
        <source>the folder is not empty. Give a new one, so that two sets are not mixed.</source>
        <translation>le dossier n’est pas vide. Donnez-en un nouveau, pour ne pas mélanger deux jeux.</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>Moments are in m² Hzⁿ.</source>
        <translation>Les moments sont en m² Hzⁿ.</translation>
    </message>
    <message>
        <source>%1, numbers %2 to %3</source>
        <translation>%1, numéros %2 à %3</translation>
    </message>
    <message>
        <source>Headings give the number, Hs and Te.</source>
        <translation>Les titres donnent le numéro, Hs et Te.</translation>
    </message>
    <message>
        <source>Members without a measured spectrum: %1 of %2.</source>
        <translation>Membres sans spectre mesuré&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>Members without a measured spectrum, which are only in the index: %1 of %2.</source>
        <translation>Membres sans spectre mesuré, qui ne figurent que dans l’index&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>Device Outputs</source>
        <translation>Productions du dispositif</translation>
    </message>
    <message>
        <source>Type the device&apos;s mean output in each sea. A blank is unknown, not zero.</source>
        <translation>Saisissez la production moyenne du dispositif dans chaque mer. Un blanc signifie inconnu, et non zéro.</translation>
    </message>
    <message>
        <source>Cell %1: &quot;%2&quot; is not a number.</source>
        <translation>Case %1&#xa0;: «&#xa0;%2&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>typed outputs</source>
        <translation>productions saisies</translation>
    </message>
    <message>
        <source>Seas of the set outside the matrix, taken to give nothing: %1.</source>
        <translation>Mers du jeu hors de la matrice, supposées ne rien produire&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No rated power is given, so the capacity factor is that for the highest output, %1 kW.</source>
        <translation>Faute de puissance nominale, le facteur de charge se rapporte à la production maximale, %1 kW.</translation>
    </message>
    <message>
        <source>There is no device yet. Give its output for each sea of the set, or its power matrix.</source>
        <translation>Il n’y a pas encore de dispositif. Donnez sa production pour chaque mer du jeu, ou sa matrice de puissance.</translation>
    </message>
    <message>
        <source>Seas of the set without an output, whose cells are left out: %1 of %2.</source>
        <translation>Mers du jeu sans production, dont les cases sont écartées&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>Productivity</source>
        <translation>Productible</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimation</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Rendement</translation>
    </message>
    <message>
        <source>Yearly energy (kWh)</source>
        <translation>Énergie annuelle (kWh)</translation>
    </message>
    <message>
        <source>Capacity factor</source>
        <translation>Facteur de charge</translation>
    </message>
    <message>
        <source>Mean output (kW)</source>
        <translation>Production moyenne (kW)</translation>
    </message>
    <message>
        <source>Capture width (m)</source>
        <translation>Largeur de capture (m)</translation>
    </message>
    <message>
        <source>Share covered</source>
        <translation>Part couverte</translation>
    </message>
    <message>
        <source>Set %1, seas covered</source>
        <translation>Jeu %1, mers couvertes</translation>
    </message>
    <message>
        <source>Set %1, all seas</source>
        <translation>Jeu %1, toutes les mers</translation>
    </message>
    <message>
        <source>Mean wave power (kW/m)</source>
        <translation>Puissance moyenne de la houle (kW/m)</translation>
    </message>
    <message>
        <source>Rated power (kW)</source>
        <translation>Puissance nominale (kW)</translation>
    </message>
    <message>
        <source>Width (m)</source>
        <translation>Largeur (m)</translation>
    </message>
    <message>
        <source>Time outside the matrix (%)</source>
        <translation>Temps hors de la matrice (%)</translation>
    </message>
    <message>
        <source>Wave energy outside the matrix (%)</source>
        <translation>Énergie de la houle hors de la matrice (%)</translation>
    </message>
    <message>
        <source>Outside the matrix</source>
        <translation>Hors de la matrice</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Productions</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Output (kW)</source>
        <translation>Production (kW)</translation>
    </message>
    <message>
        <source>Wave energy</source>
        <translation>Énergie de la houle</translation>
    </message>
    <message>
        <source>Device&apos;s energy</source>
        <translation>Énergie du dispositif</translation>
    </message>
    <message>
        <source>What each sea of Test Set %1 contributes</source>
        <translation>Contribution de chaque mer du jeu d’essai %1</translation>
    </message>
    <message>
        <source>Share of the set&apos;s total (%)</source>
        <translation>Part du total du jeu (%)</translation>
    </message>
    <message>
        <source>Device: %1.</source>
        <translation>Dispositif&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Jeu %1</translation>
    </message>
    <message>
        <source>The power matrix and the seas of the set</source>
        <translation>La matrice de puissance et les mers du jeu</translation>
    </message>
    <message>
        <source>By Test Set %1 the device gives %2 a year, or %3 if it does as well in the seas left out.</source>
        <translation>D’après le jeu d’essai %1, le dispositif produit %2 par an, ou %3 s’il fait aussi bien dans les mers écartées.</translation>
    </message>
    <message>
        <source>The wind has no directions, so the subset is matched by speed alone.</source>
        <translation>Le vent n’a pas de directions&#xa0;: l’échantillon n’est calé que sur la vitesse.</translation>
    </message>
    <message>
        <source>A subset is matched to wind, and %1 has none. Import wind, or take it from another site.</source>
        <translation>Un échantillon se cale sur le vent, et %1 n’en a pas. Importez du vent, ou prenez celui d’un autre site.</translation>
    </message>
    <message>
        <source>the table %1</source>
        <translation>la table %1</translation>
    </message>
    <message>
        <source>The quotas follow the wind at all times, not only when waves came from the filter&apos;s sector.</source>
        <translation>Les quotas suivent le vent de tous les instants, et pas seulement quand la houle venait du secteur du filtre.</translation>
    </message>
    <message>
        <source>This is not the stored subset: the options, the filter or the wind table ask for another draw.</source>
        <translation>Ce n’est pas l’échantillon conservé&#xa0;: les options, le filtre ou la table des vents demandent un autre tirage.</translation>
    </message>
    <message>
        <source>--store needs --matrix or --outputs.</source>
        <translation>--store nécessite --matrix ou --outputs.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>Write the index, and the spectra as Foula files, CSV and NetCDF, into this new or empty folder.</source>
        <translation>Écrire l’index, et les spectres aux formats Foula, CSV et NetCDF, dans ce dossier nouveau ou vide.</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Conserver</translation>
    </message>
    <message>
        <source>Draw the subset and keep it in the project, with its wind table.</source>
        <translation>Tirer l’échantillon et le conserver dans le projet, avec sa table des vents.</translation>
    </message>
    <message>
        <source>Keep the power matrix or the outputs in the project.</source>
        <translation>Conserver la matrice de puissance ou les productions dans le projet.</translation>
    </message>
    <message>
        <source>Efficiency is the weighted mean output over the weighted mean power of the set. Yearly energy is the efficiency times the share of energy that the set covers, the site&apos;s mean power and 8760 hours; a second estimate takes the same efficiency for the seas left out.</source>
        <translation>Le rendement est la production moyenne pondérée divisée par la puissance moyenne pondérée du jeu. L’énergie annuelle est le produit du rendement, de la part d’énergie couverte par le jeu, de la puissance moyenne du site et de 8760 heures&#xa0;; une seconde estimation applique le même rendement aux mers écartées.</translation>
    </message>
    <message>
        <source>Subsets</source>
        <translation>Échantillons</translation>
    </message>
    <message>
        <source>Subset</source>
        <translation>Échantillon</translation>
    </message>
    <message>
        <source>Wind quotas</source>
        <translation>Quotas de vent</translation>
    </message>
    <message>
        <source>Index and spectra</source>
        <translation>Index et spectres</translation>
    </message>
    <message>
        <source>Test sets</source>
        <translation>Jeux d’essai</translation>
    </message>
    <message>
        <source>Cell members</source>
        <translation>Membres des cases</translation>
    </message>
    <message>
        <source>Test spectra</source>
        <translation>Spectres d’essai</translation>
    </message>
    <message>
        <source>Left empty: the stored subset, or else 400.</source>
        <translation>Si vide&#xa0;: l’échantillon conservé, sinon 400.</translation>
    </message>
    <message>
        <source>as stored, or 400</source>
        <translation>conservée, ou 400</translation>
    </message>
    <message>
        <source>The same seed gives the same draw. Left empty: the stored subset, or else 1.</source>
        <translation>La même graine donne le même tirage. Si vide&#xa0;: l’échantillon conservé, sinon 1.</translation>
    </message>
    <message>
        <source>as stored, or 1</source>
        <translation>conservée, ou 1</translation>
    </message>
    <message>
        <source>This site</source>
        <translation>Ce site</translation>
    </message>
    <message>
        <source>Only with spectra</source>
        <translation>Avec spectre seulement</translation>
    </message>
    <message>
        <source>Wind table</source>
        <translation>Table des vents</translation>
    </message>
    <message>
        <source>Period of the matrix</source>
        <translation>Période de la matrice</translation>
    </message>
    <message>
        <source>The period across the top of the power matrix.</source>
        <translation>La période en tête des colonnes de la matrice de puissance.</translation>
    </message>
    <message>
        <source>As imported</source>
        <translation>Comme à l’import</translation>
    </message>
    <message>
        <source>Power matrix</source>
        <translation>Matrice de puissance</translation>
    </message>
    <message>
        <source>Output in kW, with periods across the top and Hs down the side.</source>
        <translation>Production en kW, avec les périodes en colonnes et Hs en lignes.</translation>
    </message>
    <message>
        <source>The columns time and output, in kW, with a row for each member of the set.</source>
        <translation>Les colonnes time et output, en kW, avec une ligne par membre du jeu.</translation>
    </message>
    <message>
        <source>Interpolate the matrix</source>
        <translation>Interpoler la matrice</translation>
    </message>
    <message>
        <source>Interpolate between the cells&apos; centres, where otherwise each cell has one output.</source>
        <translation>Interpoler entre les centres des cases&#xa0;; sinon chaque case a une seule production.</translation>
    </message>
    <message>
        <source>Device&apos;s width</source>
        <translation>Largeur du dispositif</translation>
    </message>
    <message>
        <source>The length of crest that efficiency is measured against. Leave it at 1 for outputs per metre.</source>
        <translation>La longueur de crête à laquelle le rendement se rapporte. Laissez 1 pour des productions par mètre.</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>Puissance nominale</translation>
    </message>
    <message>
        <source>For the capacity factor. Left empty: the highest output.</source>
        <translation>Pour le facteur de charge. Si vide&#xa0;: la production maximale.</translation>
    </message>
    <message>
        <source>the highest output</source>
        <translation>production max.</translation>
    </message>
    <message>
        <source>Test set</source>
        <translation>Jeu d’essai</translation>
    </message>
    <message>
        <source>Set 1</source>
        <translation>Jeu 1</translation>
    </message>
    <message>
        <source>Set 2</source>
        <translation>Jeu 2</translation>
    </message>
    <message>
        <source>Set 1 spans the shapes of spectra; Set 2 spans the seas that bring the energy. Left empty: Set 1, but Set 2 for productivity.</source>
        <translation>Le jeu 1 couvre les formes de spectres&#xa0;; le jeu 2, les mers qui apportent l’énergie. Si vide&#xa0;: le jeu 1, mais le jeu 2 pour le productible.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Chosen from</source>
        <translation>Choisi parmi</translation>
    </message>
    <message>
        <source>The subset</source>
        <translation>L’échantillon</translation>
    </message>
    <message>
        <source>Upper limits of the classes; one more class lies above the last.</source>
        <translation>Limites supérieures des classes&#xa0;; une classe de plus suit la dernière.</translation>
    </message>
    <message>
        <source>Set 2 leaves out seas beyond this.</source>
        <translation>Le jeu 2 écarte les mers au-delà de cette valeur.</translation>
    </message>
    <message>
        <source>Cells by</source>
        <translation>Cases selon</translation>
    </message>
    <message>
        <source>Te, FW and DW</source>
        <translation>Te, FW et DW</translation>
    </message>
    <message>
        <source>Te and FW</source>
        <translation>Te et FW</translation>
    </message>
    <message>
        <source>Te alone</source>
        <translation>Te seule</translation>
    </message>
    <message>
        <source>Classes of Te</source>
        <translation>Classes de Te</translation>
    </message>
    <message>
        <source>Classes of FW</source>
        <translation>Classes de FW</translation>
    </message>
    <message>
        <source>Classes of DW</source>
        <translation>Classes de DW</translation>
    </message>
    <message>
        <source>Set 2: classes</source>
        <translation>Jeu 2&#xa0;: classes</translation>
    </message>
    <message>
        <source>Set 2: from</source>
        <translation>Jeu 2&#xa0;: à partir de</translation>
    </message>
    <message>
        <source>Set 2: up to</source>
        <translation>Jeu 2&#xa0;: jusqu’à</translation>
    </message>
    <message>
        <source>Set 2: Te from</source>
        <translation>Jeu 2&#xa0;: Te à partir de</translation>
    </message>
    <message>
        <source>Set 2: Te up to</source>
        <translation>Jeu 2&#xa0;: Te jusqu’à</translation>
    </message>
    <message>
        <source>Set 2: smallest cell</source>
        <translation>Jeu 2&#xa0;: effectif minimal</translation>
    </message>
    <message>
        <source>Near the mean</source>
        <translation>Écart à la moyenne</translation>
    </message>
    <message>
        <source>Preferred DP</source>
        <translation>DP préférées</translation>
    </message>
    <message>
        <source>The centres of 30° sectors. Left empty: the two commonest.</source>
        <translation>Les centres de secteurs de 30°. Si vide&#xa0;: les deux plus fréquents.</translation>
    </message>
    <message>
        <source>Keep to those sectors</source>
        <translation>S’en tenir à ces secteurs</translation>
    </message>
    <message>
        <source>Pick from the preferred sectors however far that is from the mean power, which biases the set.</source>
        <translation>Choisir dans les secteurs préférés quel que soit l’écart à la puissance moyenne, ce qui biaise le jeu.</translation>
    </message>
    <message>
        <source>Own picks in Set %1</source>
        <translation>Choix manuels du jeu %1</translation>
    </message>
    <message>
        <source>Drawing the subset…</source>
        <translation>Tirage de l’échantillon…</translation>
    </message>
    <message>
        <source>Store the subset</source>
        <translation>Conserver l’échantillon</translation>
    </message>
    <message>
        <source>Name a New Folder for the Files</source>
        <translation>Nommer un nouveau dossier pour les fichiers</translation>
    </message>
    <message>
        <source>Writing the files…</source>
        <translation>Écriture des fichiers…</translation>
    </message>
    <message>
        <source>The files are in %1.</source>
        <translation>Les fichiers sont dans %1.</translation>
    </message>
    <message>
        <source>Import a Wind Table</source>
        <translation>Importer une table des vents</translation>
    </message>
    <message>
        <source>Import a wind table</source>
        <translation>Importer une table des vents</translation>
    </message>
    <message>
        <source>Import Outputs</source>
        <translation>Importer des productions</translation>
    </message>
    <message>
        <source>Import outputs</source>
        <translation>Importer des productions</translation>
    </message>
    <message>
        <source>Import a Power Matrix</source>
        <translation>Importer une matrice de puissance</translation>
    </message>
    <message>
        <source>Which period runs across the top of the matrix?</source>
        <translation>Quelle période figure en tête des colonnes de la matrice&#xa0;?</translation>
    </message>
    <message>
        <source>Import a power matrix</source>
        <translation>Importer une matrice de puissance</translation>
    </message>
    <message>
        <source>The set has no seas to give outputs for.</source>
        <translation>Le jeu n’a aucune mer pour laquelle saisir une production.</translation>
    </message>
    <message>
        <source>Type outputs</source>
        <translation>Saisir les productions</translation>
    </message>
    <message>
        <source>Draw Again</source>
        <translation>Nouveau tirage</translation>
    </message>
    <message>
        <source>Store Subset</source>
        <translation>Conserver l’échantillon</translation>
    </message>
    <message>
        <source>Forget Stored Subset</source>
        <translation>Oublier l’échantillon</translation>
    </message>
    <message>
        <source>Import Wind Table…</source>
        <translation>Importer les vents…</translation>
    </message>
    <message>
        <source>Forget Wind Table</source>
        <translation>Oublier les vents</translation>
    </message>
    <message>
        <source>Write Files…</source>
        <translation>Écrire les fichiers…</translation>
    </message>
    <message>
        <source>Type Outputs…</source>
        <translation>Saisir la production…</translation>
    </message>
    <message>
        <source>Import Outputs…</source>
        <translation>Importer la production…</translation>
    </message>
    <message>
        <source>Import Power Matrix…</source>
        <translation>Importer la matrice…</translation>
    </message>
    <message>
        <source>Forget Device</source>
        <translation>Oublier le dispositif</translation>
    </message>
    <message>
        <source>Cell&apos;s mean (kW/m)</source>
        <translation>Moyenne de la case (kW/m)</translation>
    </message>
    <message>
        <source>In both sets</source>
        <translation>Dans les deux jeux</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Jeu</translation>
    </message>
    <message>
        <source>Seas in the set</source>
        <translation>Mers du jeu</translation>
    </message>
    <message>
        <source>Seas in both sets</source>
        <translation>Mers communes aux deux jeux</translation>
    </message>
    <message>
        <source>Weighted mean power of the set (kW/m)</source>
        <translation>Puissance moyenne pondérée du jeu (kW/m)</translation>
    </message>
    <message>
        <source>Share of energy covered</source>
        <translation>Part de l’énergie couverte</translation>
    </message>
    <message>
        <source>Preferred sectors of DP (°)</source>
        <translation>Secteurs préférés de DP (°)</translation>
    </message>
    <message>
        <source>No directional spectrum</source>
        <translation>Pas de spectre directionnel</translation>
    </message>
    <message>
        <source>Power under %1 kW/m</source>
        <translation>Puissance inférieure à %1 kW/m</translation>
    </message>
    <message>
        <source>Power over %1 kW/m</source>
        <translation>Puissance supérieure à %1 kW/m</translation>
    </message>
    <message>
        <source>Te under %1 s</source>
        <translation>Te inférieure à %1 s</translation>
    </message>
    <message>
        <source>Te over %1 s</source>
        <translation>Te supérieure à %1 s</translation>
    </message>
    <message>
        <source>In a cell of fewer than %1</source>
        <translation>Dans une case de moins de %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Écartés</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Members of the cell</source>
        <translation>Membres de la case</translation>
    </message>
    <message>
        <source>Any power</source>
        <translation>Toute puissance</translation>
    </message>
    <message>
        <source>%1 UTC
Weight: %2</source>
        <translation>%1 UTC
Poids&#xa0;: %2</translation>
    </message>
    <message>
        <source>The cells of Test Set %1</source>
        <translation>Les cases du jeu d’essai %1</translation>
    </message>
    <message>
        <source>Each cell is further split by power.</source>
        <translation>Chaque case est encore subdivisée selon la puissance.</translation>
    </message>
    <message>
        <source>Right: the seas chosen for both sets.</source>
        <translation>À droite&#xa0;: les mers choisies pour les deux jeux.</translation>
    </message>
    <message>
        <source>The seas chosen for both sets</source>
        <translation>Les mers choisies pour les deux jeux</translation>
    </message>
    <message>
        <source>Test Set %1 has %2 seas, with a weighted mean power of %3, and covers %4 of the energy.</source>
        <translation>Le jeu d’essai %1 compte %2 mers, d’une puissance moyenne pondérée de %3, et couvre %4 de l’énergie.</translation>
    </message>
    <message>
        <source>Spectra of Test Set %1</source>
        <translation>Spectres du jeu d’essai %1</translation>
    </message>
    <message>
        <source>Members drawn for this wind</source>
        <translation>Membres tirés pour ce vent</translation>
    </message>
    <message>
        <source>Knots: %1
Long term: %2
Quota: %3
Drawn: %4</source>
        <translation>Nœuds&#xa0;: %1
Long terme&#xa0;: %2
Quota&#xa0;: %3
Tirés&#xa0;: %4</translation>
    </message>
    <message>
        <source>Wind (knots)</source>
        <translation>Vent (nœuds)</translation>
    </message>
    <message>
        <source>Wind up to (knots)</source>
        <translation>Vent jusqu’à (nœuds)</translation>
    </message>
    <message>
        <source>Calms are in the first column. Outlined: quotas that fell short.</source>
        <translation>Les calmes sont dans la première colonne. Encadrés&#xa0;: les quotas non atteints.</translation>
    </message>
    <message>
        <source>The long-term wind and the quotas</source>
        <translation>Le vent à long terme et les quotas</translation>
    </message>
    <message>
        <source>Per cent of time</source>
        <translation>Pourcentage du temps</translation>
    </message>
    <message>
        <source>Quotas by season</source>
        <translation>Quotas par saison</translation>
    </message>
    <message>
        <source>Knots</source>
        <translation>Nœuds</translation>
    </message>
    <message>
        <source>No direction</source>
        <translation>Sans direction</translation>
    </message>
    <message>
        <source>Shortfall</source>
        <translation>Déficit</translation>
    </message>
    <message>
        <source>Quotas</source>
        <translation>Quotas</translation>
    </message>
    <message>
        <source>Exact share</source>
        <translation>Part exacte</translation>
    </message>
    <message>
        <source>Quota</source>
        <translation>Quota</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>Tirés</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Manquants</translation>
    </message>
    <message>
        <source>not stored</source>
        <translation>non conservé</translation>
    </message>
    <message>
        <source>stored, and out of date</source>
        <translation>conservé, et périmé</translation>
    </message>
    <message>
        <source>stored</source>
        <translation>conservé</translation>
    </message>
    <message>
        <source>Drawn with seed %1 (%2) to match the wind of %3.</source>
        <translation>Tiré avec la graine %1 (%2) et calé sur le vent de référence&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Wind blew</source>
        <translation>Vent observé</translation>
    </message>
    <message>
        <source>Within 2 hours</source>
        <translation>À moins de 2 heures</translation>
    </message>
    <message>
        <source>In the hour before</source>
        <translation>Dans l’heure précédente</translation>
    </message>
    <message>
        <source>Not stored</source>
        <translation>Non conservé</translation>
    </message>
    <message>
        <source>Stored, out of date</source>
        <translation>Conservé, périmé</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Conservé</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Mean power of the subset (kW/m)</source>
        <translation>Puissance moyenne de l’échantillon (kW/m)</translation>
    </message>
    <message>
        <source>Its standard error (kW/m)</source>
        <translation>Son erreur type (kW/m)</translation>
    </message>
    <message>
        <source>Mean Hs of the subset (m)</source>
        <translation>Hs moyenne de l’échantillon (m)</translation>
    </message>
    <message>
        <source>Matched only within 2 hours</source>
        <translation>Calés seulement à moins de 2 heures</translation>
    </message>
    <message>
        <source>The subset beside the whole, in wind and power</source>
        <translation>L’échantillon et l’ensemble, en vent et en puissance</translation>
    </message>
    <message>
        <source>Spectra of the subset</source>
        <translation>Spectres de l’échantillon</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message>
        <source>Report Item</source>
        <translation>Élément du rapport</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titre</translation>
    </message>
    <message>
        <source>&amp;Caption</source>
        <translation>&amp;Légende</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>Te&amp;xte</translation>
    </message>
    <message>
        <source>Figures: %1</source>
        <translation>Figures&#xa0;: %1</translation>
    </message>
    <message>
        <source>Table: %1 (rows: %2)</source>
        <translation>Tableau&#xa0;: %1 (lignes&#xa0;: %2)</translation>
    </message>
    <message>
        <source>&amp;Print</source>
        <translation>&amp;Imprimer</translation>
    </message>
    <message>
        <source>Pages of the report</source>
        <translation>Pages du rapport</translation>
    </message>
    <message>
        <source>The data are synthetic.</source>
        <translation>Les données sont synthétiques.</translation>
    </message>
    <message>
        <source>These data are synthetic. They describe no real place and must not be used for design.</source>
        <translation>Ces données sont synthétiques. Elles ne décrivent aucun lieu réel et ne doivent pas servir au dimensionnement.</translation>
    </message>
    <message>
        <source>The site and its data</source>
        <translation>Le site et ses données</translation>
    </message>
    <message>
        <source>Wave climate report</source>
        <translation>Rapport de climatologie de houle</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>For the title page and the running head.</source>
        <translation>Pour la page de titre et l’en-tête.</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>For the title page.</source>
        <translation>Pour la page de titre.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>The size of the pages.</source>
        <translation>Le format des pages.</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Orientation</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Portrait</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Paysage</translation>
    </message>
    <message>
        <source>Of all pages.</source>
        <translation>De toutes les pages.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Marge</translation>
    </message>
    <message>
        <source>On all four sides.</source>
        <translation>Sur les quatre côtés.</translation>
    </message>
    <message>
        <source>Running heads</source>
        <translation>En-têtes</translation>
    </message>
    <message>
        <source>The site and the section at the top of each page.</source>
        <translation>Le site et la section en haut de chaque page.</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Noir et blanc</translation>
    </message>
    <message>
        <source>Draw without colour.</source>
        <translation>Tracer sans couleur.</translation>
    </message>
    <message>
        <source>Key results</source>
        <translation>Principaux résultats</translation>
    </message>
    <message>
        <source>Site details</source>
        <translation>Description du site</translation>
    </message>
    <message>
        <source>Statement of methods</source>
        <translation>Exposé des méthodes</translation>
    </message>
    <message>
        <source>Files and version</source>
        <translation>Fichiers et version</translation>
    </message>
    <message>
        <source>Page break</source>
        <translation>Saut de page</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Change Page Set-up</source>
        <translation>Modifier la mise en page</translation>
    </message>
    <message>
        <source>Items of the report</source>
        <translation>Éléments du rapport</translation>
    </message>
    <message>
        <source>Section…</source>
        <translation>Section…</translation>
    </message>
    <message>
        <source>Paragraph…</source>
        <translation>Paragraphe…</translation>
    </message>
    <message>
        <source>Remove from Report</source>
        <translation>Retirer du rapport</translation>
    </message>
    <message>
        <source>E&amp;dit…</source>
        <translation>M&amp;odifier…</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>&amp;Monter</translation>
    </message>
    <message>
        <source>Dow&amp;n</source>
        <translation>Desce&amp;ndre</translation>
    </message>
    <message>
        <source>The filter above does not apply here. An item added from a view keeps the filter that it had.</source>
        <translation>Le filtre ci-dessus ne s’applique pas ici. Un élément ajouté depuis une vue garde son filtre.</translation>
    </message>
    <message>
        <source>Save as PD&amp;F…</source>
        <translation>Créer &amp;le PDF…</translation>
    </message>
    <message>
        <source>Print Previe&amp;w…</source>
        <translation>Aperç&amp;u…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primer…</translation>
    </message>
    <message>
        <source>The project is empty. Import files, or drop them on the window.</source>
        <translation>Le projet est vide. Importez des fichiers, ou déposez-les sur la fenêtre.</translation>
    </message>
    <message>
        <source>Add to Report</source>
        <translation>Ajouter au rapport</translation>
    </message>
    <message>
        <source>Further results</source>
        <translation>Autres résultats</translation>
    </message>
    <message>
        <source>Edit Report Item</source>
        <translation>Modifier l’élément du rapport</translation>
    </message>
    <message>
        <source>Move Report Item</source>
        <translation>Déplacer l’élément du rapport</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Drawing the pages…</source>
        <translation>Tracé des pages…</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>Enregistrer le rapport</translation>
    </message>
    <message>
        <source>Scatter diagrams</source>
        <translation>Diagrammes de dispersion</translation>
    </message>
    <message>
        <source>Wave power</source>
        <translation>Puissance de la houle</translation>
    </message>
    <message>
        <source>Representative sets</source>
        <translation>Jeux représentatifs</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>Source files</source>
        <translation>Fichiers sources</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (suite)</translation>
    </message>
    <message>
        <source>January,February,March,April,May,June,July,August,September,October,November,December</source>
        <translation>janvier,février,mars,avril,mai,juin,juillet,août,septembre,octobre,novembre,décembre</translation>
    </message>
    <message>
        <source>Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec</source>
        <translation>janv,févr,mars,avr,mai,juin,juil,août,sept,oct,nov,déc</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>Printemps</translation>
    </message>
    <message>
        <source>Summer</source>
        <translation>Été</translation>
    </message>
    <message>
        <source>Autumn</source>
        <translation>Automne</translation>
    </message>
    <message>
        <source>Winter</source>
        <translation>Hiver</translation>
    </message>
    <message>
        <source>All year</source>
        <translation>Toute l’année</translation>
    </message>
    <message>
        <source>%1 (synthetic)</source>
        <translation>%1 (synthétique)</translation>
    </message>
    <message>
        <source>There are no sea states to export.</source>
        <translation>Il n’y a aucun état de mer à exporter.</translation>
    </message>
    <message>
        <source>%1: records are written as CSV, so the name must end in .csv.</source>
        <translation>%1&#xa0;: les enregistrements sont écrits en CSV, le nom doit donc finir par .csv.</translation>
    </message>
    <message>
        <source>There are no records of heave that count to export.</source>
        <translation>Il n’y a aucun enregistrement de pilonnement valable à exporter.</translation>
    </message>
    <message>
        <source>NetCDF, with spectra</source>
        <translation>NetCDF, avec les spectres</translation>
    </message>
    <message>
        <source>Export Data</source>
        <translation>Exporter les données</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export en cours…</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Sites</translation>
    </message>
    <message>
        <source>Unweighted mean Hs (m)</source>
        <translation>Hs moyenne non pondérée (m)</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Imported (UTC)</source>
        <translation>Importé le (UTC)</translation>
    </message>
    <message>
        <source>%1: a table&apos;s name must end in .csv, .json or .xlsx.</source>
        <translation>%1&#xa0;: le nom d’un tableau doit finir par .csv, .json ou .xlsx.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Classeur Excel</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>Exporter le tableau</translation>
    </message>
    <message>
        <source>&amp;Copy Table</source>
        <translation>&amp;Copier le tableau</translation>
    </message>
    <message>
        <source>Export &amp;Table…</source>
        <translation>Exporter le &amp;tableau…</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet cannot be made.</source>
        <translation>La feuille du classeur ne peut pas être créée.</translation>
    </message>
    <message>
        <source>the table is larger than a worksheet. Export it as CSV.</source>
        <translation>le tableau dépasse la taille d’une feuille de calcul. Exportez-le en CSV.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
    <message>
        <source>Double-click for more of the table, or more of the figure</source>
        <translation>Double-cliquez pour agrandir le tableau ou la figure</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figure</translation>
    </message>
    <message>
        <source>Cancelled. Change an option or the filter to start again.</source>
        <translation>Annulé. Modifiez une option ou le filtre pour relancer.</translation>
    </message>
    <message>
        <source>Working; what is shown is out of date.</source>
        <translation>Calcul en cours&#xa0;; l’affichage n’est pas à jour.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Du</translation>
    </message>
    <message>
        <source>to</source>
        <translation>au</translation>
    </message>
    <message>
        <source>Weight by Month</source>
        <translation>Pondérer par mois</translation>
    </message>
    <message>
        <source>Clear Filter</source>
        <translation>Effacer le filtre</translation>
    </message>
    <message>
        <source>A year, month, day or time in UTC, such as 2005, 2005-07 or 2005-07-01 12:00. Or hold Shift and drag along a time axis.</source>
        <translation>Une année, un mois, un jour ou une heure UTC, par exemple 2005, 2005-07 ou 2005-07-01 12:00. Ou bien faites glisser le long d’un axe des temps en maintenant Maj.</translation>
    </message>
    <message>
        <source>Degrees clockwise from north, such as 225:315 for westerly or 315:45 for northerly</source>
        <translation>Degrés dans le sens horaire depuis le nord, par exemple 225:315 pour l’ouest ou 315:45 pour le nord</translation>
    </message>
    <message>
        <source>any</source>
        <translation>partout</translation>
    </message>
    <message>
        <source>Other months…</source>
        <translation>Autres mois…</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas %2.</translation>
    </message>
    <message>
        <source>a date such as 2005-07-01</source>
        <translation>une date telle que 2005-07-01</translation>
    </message>
    <message>
        <source>a sector such as 225:315</source>
        <translation>un secteur tel que 225:315</translation>
    </message>
    <message>
        <source>Months by number, such as 10-3 or 1,4,7:</source>
        <translation>Mois par numéro, par exemple 10-3 ou 1,4,7&#xa0;:</translation>
    </message>
    <message>
        <source>a list of months</source>
        <translation>une liste de mois</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Choisir un fichier</translation>
    </message>
    <message>
        <source>&amp;Add to Report</source>
        <translation>A&amp;jouter au rapport</translation>
    </message>
    <message>
        <source>Settings are not being kept. %1</source>
        <translation>Les réglages ne sont pas conservés. %1</translation>
    </message>
    <message>
        <source>Another program is changing the project. The views will follow when it has finished.</source>
        <translation>Un autre programme modifie le projet. Les vues suivront quand il aura fini.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;Système</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Nouveau projet</translation>
    </message>
    <message>
        <source>Spindrift projects</source>
        <translation>Projets Spindrift</translation>
    </message>
    <message>
        <source>%1 already exists, and a new project never replaces a file. Open it, or choose another name.</source>
        <translation>%1 existe déjà, et un nouveau projet ne remplace jamais un fichier. Ouvrez-le, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Making the demo…</source>
        <translation>Création de la démo…</translation>
    </message>
    <message>
        <source>&amp;Deployments and Corrections…</source>
        <translation>&amp;Déploiements et corrections…</translation>
    </message>
    <message>
        <source>Spectrum and &amp;Quality Limits…</source>
        <translation>Spectre et seuils de &amp;qualité…</translation>
    </message>
    <message>
        <source>&amp;Chart Records…</source>
        <translation>&amp;Enregistrements sur papier…</translation>
    </message>
    <message>
        <source>Edit &amp;Log…</source>
        <translation>&amp;Journal des retouches…</translation>
    </message>
    <message>
        <source>New &amp;Empty Site…</source>
        <translation>Nouveau site &amp;vide…</translation>
    </message>
    <message>
        <source>Change Site</source>
        <translation>Modifier le site</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation>&amp;Nouveau projet…</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>&amp;Ouvrir un projet…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Projets &amp;récents</translation>
    </message>
    <message>
        <source>Open the &amp;Demo</source>
        <translation>Ouvrir &amp;la démo</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>&amp;Fermer le projet</translation>
    </message>
    <message>
        <source>&amp;Import Files…</source>
        <translation>&amp;Importer des fichiers…</translation>
    </message>
    <message>
        <source>Import a Fo&amp;lder…</source>
        <translation>Importer un do&amp;ssier…</translation>
    </message>
    <message>
        <source>Export D&amp;ata</source>
        <translation>E&amp;xporter les données</translation>
    </message>
    <message>
        <source>&amp;Sea States and Spectra…</source>
        <translation>États de &amp;mer et spectres…</translation>
    </message>
    <message>
        <source>&amp;Wind…</source>
        <translation>&amp;Vent…</translation>
    </message>
    <message>
        <source>Edited &amp;Records…</source>
        <translation>&amp;Enregistrements retouchés…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Wave records, spectra, sea states or wind</source>
        <translation>Enregistrements de houle, spectres, états de mer ou vent</translation>
    </message>
    <message>
        <source>All the files in a folder and below it</source>
        <translation>Tous les fichiers d’un dossier et de ses sous-dossiers</translation>
    </message>
    <message>
        <source>Go on where you left off</source>
        <translation>Reprendre là où vous en étiez</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Filter</source>
        <translation>&amp;Filtre</translation>
    </message>
    <message>
        <source>S&amp;ite</source>
        <translation>Si&amp;te</translation>
    </message>
    <message>
        <source>&amp;Name, Depth and Position…</source>
        <translation>&amp;Nom, profondeur et position…</translation>
    </message>
    <message>
        <source>&amp;Source Files…</source>
        <translation>Fichiers &amp;sources…</translation>
    </message>
    <message>
        <source>&amp;Remove Site…</source>
        <translation>Su&amp;pprimer le site…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Affi&amp;chage</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Couleurs</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clair</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombre</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Working with Figures</source>
        <translation>&amp;Manipuler les figures</translation>
    </message>
    <message>
        <source>&amp;About Spindrift</source>
        <translation>À &amp;propos de Spindrift</translation>
    </message>
    <message>
        <source>Spindrift %1, on Qt %2.
Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Spindrift %1, avec Qt %2.
Logiciel libre sous licence publique générale GNU, version 3 ou ultérieure.</translation>
    </message>
    <message>
        <source>&amp;Sites</source>
        <translation>&amp;Sites</translation>
    </message>
    <message>
        <source>Vie&amp;ws</source>
        <translation>&amp;Vues</translation>
    </message>
    <message>
        <source>Show in Time Series</source>
        <translation>Voir dans la série temporelle</translation>
    </message>
    <message>
        <source>Clear Selection</source>
        <translation>Effacer la sélection</translation>
    </message>
    <message>
        <source>From the buoy&apos;s file to the wave climate report. Drop files, folders or a project anywhere.</source>
        <translation>Du fichier de la bouée au rapport de climatologie de houle. Déposez des fichiers, des dossiers ou un projet n’importe où.</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Projets récents</translation>
    </message>
    <message>
        <source>Choose each column&apos;s role and unit in the list above.</source>
        <translation>Choisissez le rôle et l’unité de chaque colonne dans la liste ci-dessus.</translation>
    </message>
    <message>
        <source>Answer under “%1” on the left.</source>
        <translation>Répondez sous «&#xa0;%1&#xa0;», à gauche.</translation>
    </message>
    <message>
        <source>This file cannot be read.</source>
        <translation>Ce fichier est illisible.</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Année d’abord</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>ppt</source>
        <translation>‰</translation>
    </message>
    <message>
        <source>Only %1 to %2 is shown.</source>
        <translation>Seule la période du %1 au %2 est montrée.</translation>
    </message>
    <message>
        <source>The correlation is at most %1, so %2 says little of the seas here.</source>
        <translation>La corrélation ne dépasse pas %1&#xa0;: %2 renseigne peu sur la mer d’ici.</translation>
    </message>
    <message>
        <source>This needs a second site with waves in the project.</source>
        <translation>Il faut dans le projet un second site avec des vagues.</translation>
    </message>
    <message>
        <source>The %1-year and longer periods are over 5 times the observed years.</source>
        <translation>Les périodes de %1 a et plus dépassent 5 fois la durée observée.</translation>
    </message>
    <message>
        <source>Added to the report, after the other results.</source>
        <translation>Ajouté au rapport, après les autres résultats.</translation>
    </message>
    <message>
        <source>The samples are as measured. The instrument corrections of the deployments apply to spectra and results, and are not in the file.</source>
        <translation>Les échantillons sont tels que mesurés. Les corrections d’instrument des déploiements s’appliquent aux spectres et aux résultats, et ne sont pas dans le fichier.</translation>
    </message>
    <message>
        <source>Set the options above back to their defaults</source>
        <translation>Remettre les options ci-dessus à leurs valeurs par défaut</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Rétabli&#xa0;: %1</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Annulé&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: one quantity is written as a table. NetCDF holds them all.</source>
        <translation>%1&#xa0;: une grandeur seule s’écrit dans un tableau. Le NetCDF les contient toutes.</translation>
    </message>
    <message>
        <source>These have times of their own, and the table holds only the value nearest to each row: %1. For all their values, export NetCDF or one quantity.</source>
        <translation>Ces grandeurs ont leurs propres dates, et le tableau ne garde que la valeur la plus proche de chaque ligne&#xa0;: %1. Pour toutes leurs valeurs, exportez en NetCDF ou une grandeur à la fois.</translation>
    </message>
    <message>
        <source>The wind is from several heights (%1), and is used as measured.</source>
        <translation>Le vent provient de plusieurs hauteurs (%1) et est utilisé tel que mesuré.</translation>
    </message>
    <message>
        <source>The wind is at %1.</source>
        <translation>Le vent est donné à %1.</translation>
    </message>
    <message>
        <source>The height of the wind is not known.</source>
        <translation>La hauteur de mesure du vent est inconnue.</translation>
    </message>
    <message>
        <source>This site has no values of %1.</source>
        <translation>Ce site n’a aucune valeur de %1.</translation>
    </message>
    <message>
        <source>The filter asks for %1, but this site has no such values.</source>
        <translation>Le filtre demande %1, mais ce site n’a pas cette grandeur.</translation>
    </message>
    <message>
        <source>The filter&apos;s wave sector is not applied to the wind.</source>
        <translation>Le secteur de houle du filtre ne s’applique pas au vent.</translation>
    </message>
    <message>
        <source>%1 at %2°</source>
        <translation>%1 à %2°</translation>
    </message>
    <message>
        <source>Height of the wind (m)</source>
        <translation>Hauteur du vent (m)</translation>
    </message>
    <message>
        <source>%1 in classes of %2 by %3; the fullest is outlined.</source>
        <translation>%1 par classes de %2 sur %3&#xa0;; la plus remplie est encadrée.</translation>
    </message>
    <message>
        <source>a site that has been removed</source>
        <translation>un site supprimé</translation>
    </message>
    <message>
        <source>The quotas follow the wind at all times, not only those within the filter&apos;s ranges.</source>
        <translation>Les quotas suivent le vent à toutes les dates, pas seulement dans les plages du filtre.</translation>
    </message>
    <message>
        <source>By default Hs, or at a site without waves the first quantity that it has.</source>
        <translation>Par défaut Hs ou, sur un site sans vagues, sa première grandeur.</translation>
    </message>
    <message>
        <source>Height of the wind</source>
        <translation>Hauteur du vent</translation>
    </message>
    <message>
        <source>Of the anemometer above the sea. Speeds are kept as measured.</source>
        <translation>De l’anémomètre au-dessus de la mer. Les vitesses restent telles que mesurées.</translation>
    </message>
    <message>
        <source>as imported</source>
        <translation>comme à l’import</translation>
    </message>
    <message>
        <source>HEADING=ROLE or HEADING=ROLE:UNIT, as Period=tz or 3=hs:ft. The role ignore drops a column, and keep keeps it under its own name.</source>
        <translation>EN-TÊTE=RÔLE ou EN-TÊTE=RÔLE:UNITÉ, comme Period=tz ou 3=hs:ft. Le rôle ignore écarte une colonne, et keep la garde sous son propre nom.</translation>
    </message>
    <message>
        <source>the heading&apos;s, or not known</source>
        <translation>celle de l’en-tête, ou inconnue</translation>
    </message>
    <message>
        <source>--%1: %2 is a direction, which has no mean and no highest value. See it in a rose, a scatter diagram or a time series.</source>
        <translation>--%1&#xa0;: %2 est une direction, qui n’a ni moyenne ni maximum. Voyez-la dans une rose, un diagramme de dispersion ou une série temporelle.</translation>
    </message>
    <message>
        <source>%1 above %2</source>
        <translation>%1 au-dessus de %2</translation>
    </message>
    <message>
        <source>Cumulative distribution of %1</source>
        <translation>Fonction de répartition de %1</translation>
    </message>
    <message>
        <source>Exceedance of %1</source>
        <translation>Dépassement de %1</translation>
    </message>
    <message>
        <source>Values exceeded</source>
        <translation>Valeurs dépassées</translation>
    </message>
    <message>
        <source>Each column is the value exceeded for that share of the time.</source>
        <translation>Chaque colonne donne la valeur dépassée pendant cette part du temps.</translation>
    </message>
    <message>
        <source>%1 is above %2 for half of the time, above %3 for 10 % and above %4 for 1 %.</source>
        <translation>%1 dépasse %2 la moitié du temps, %3 pendant 10&#xa0;% et %4 pendant 1&#xa0;% du temps.</translation>
    </message>
    <message>
        <source>%1 up to</source>
        <translation>%1 jusqu’à</translation>
    </message>
    <message>
        <source>Histograms of %1</source>
        <translation>Histogrammes de %1</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Moyenne de %1</translation>
    </message>
    <message>
        <source>Modal %1 up to</source>
        <translation>Classe modale de %1, jusqu’à</translation>
    </message>
    <message>
        <source>Histograms of %1 by season</source>
        <translation>Histogrammes de %1 par saison</translation>
    </message>
    <message>
        <source>%1 by direction</source>
        <translation>%1 par direction</translation>
    </message>
    <message>
        <source>Towards (°)</source>
        <translation>Vers (°)</translation>
    </message>
    <message>
        <source>This needs directions.</source>
        <translation>Il faut des directions.</translation>
    </message>
    <message>
        <source>Rose of %1</source>
        <translation>Rose&#xa0;: %1</translation>
    </message>
    <message>
        <source>Petals point to where the water goes.</source>
        <translation>Les pétales pointent vers où va l’eau.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>What is summarised.</source>
        <translation>La grandeur résumée.</translation>
    </message>
    <message>
        <source>Width of a bar; by default that of the quantity, which is 0.5 m for Hs.</source>
        <translation>Largeur d’une barre&#xa0;; par défaut celle de la grandeur, soit 0.5 m pour Hs.</translation>
    </message>
    <message>
        <source>Return values of %1</source>
        <translation>Niveaux de retour de %1</translation>
    </message>
    <message>
        <source>%1-year</source>
        <translation>%1 a</translation>
    </message>
    <message>
        <source>%1-year lower</source>
        <translation>%1 ans, borne inf.</translation>
    </message>
    <message>
        <source>%1-year upper</source>
        <translation>%1 ans, borne sup.</translation>
    </message>
    <message>
        <source>Highest observed %1</source>
        <translation>Maximum observé de %1</translation>
    </message>
    <message>
        <source>The %1 is %2 (%3).</source>
        <translation>La valeur de %1 est de %2 (%3).</translation>
    </message>
    <message>
        <source>The %1 runs from %2 (%3) to %4 (%5) over %6 methods.</source>
        <translation>La valeur de %1 va de %2 (%3) à %4 (%5) sur %6 méthodes.</translation>
    </message>
    <message>
        <source>Return values of %1 by each method</source>
        <translation>Niveaux de retour de %1 selon chaque méthode</translation>
    </message>
    <message>
        <source>Bars are the %1; the grey line is the highest value observed.</source>
        <translation>Barres&#xa0;: %1&#xa0;; la ligne grise est la plus forte valeur observée.</translation>
    </message>
    <message>
        <source>Design waves follow from Hs only.</source>
        <translation>Les vagues de projet ne se déduisent que de Hs.</translation>
    </message>
    <message>
        <source>The Weibull law 1 - exp(-(h/B)^C) is given the first two moments of the values above a cut-off.</source>
        <translation>La loi de Weibull 1 - exp(-(h/B)^C) reçoit les deux premiers moments des valeurs au-dessus d’une coupure.</translation>
    </message>
    <message>
        <source>What is fitted.</source>
        <translation>La grandeur ajustée.</translation>
    </message>
    <message>
        <source>The fit is to the values above it; by default the 90th percentile.</source>
        <translation>L’ajustement porte sur les valeurs au-dessus&#xa0;; par défaut le 90e centile.</translation>
    </message>
    <message>
        <source>By default the 99th percentile.</source>
        <translation>Par défaut le 99e centile.</translation>
    </message>
    <message>
        <source>With classes of %1 to %2, the %3 of Weibull-3 runs from %4 to %5.</source>
        <translation>Avec des classes de %1 à %2, la valeur de %3 de Weibull-3 va de %4 à %5.</translation>
    </message>
    <message>
        <source>Less top</source>
        <translation>Sans le max.</translation>
    </message>
    <message>
        <source>The filter cuts off part of the distribution of %1 itself, which no law here allows for. Do not use these values for design.</source>
        <translation>Le filtre tronque la distribution de %1 elle-même, ce qu’aucune de ces lois ne prévoit. N’utilisez pas ces valeurs pour un dimensionnement.</translation>
    </message>
    <message>
        <source>Location A</source>
        <translation>Position A</translation>
    </message>
    <message>
        <source>Upper bound A</source>
        <translation>Borne supérieure A</translation>
    </message>
    <message>
        <source>%1 on FT-1 paper</source>
        <translation>%1 sur papier FT-1</translation>
    </message>
    <message>
        <source>%1 on Weibull paper, with two parameters</source>
        <translation>%1 sur papier de Weibull, à deux paramètres</translation>
    </message>
    <message>
        <source>Fitted to the moments of the values above %1.</source>
        <translation>Ajustée aux moments des valeurs au-dessus de %1.</translation>
    </message>
    <message>
        <source>%1 on Weibull paper, with three parameters</source>
        <translation>%1 sur papier de Weibull, à trois paramètres</translation>
    </message>
    <message>
        <source>%1 on FT-3 paper</source>
        <translation>%1 sur papier FT-3</translation>
    </message>
    <message>
        <source>Nothing is fitted; the paper is drawn for a bound of %1.</source>
        <translation>Rien n’est ajusté&#xa0;; le papier est tracé pour une borne de %1.</translation>
    </message>
    <message>
        <source>Highest %1</source>
        <translation>Maximum de %1</translation>
    </message>
    <message>
        <source>%1: the %2 is above that of all the months together, %3, which cannot be. One FT-1 law fits the mixture of seasons badly, and is likely too low.</source>
        <translation>%1&#xa0;: la valeur de %2 dépasse celle de tous les mois réunis, %3, ce qui est impossible. Une seule loi FT-1 s’ajuste mal au mélange des saisons et est sans doute trop basse.</translation>
    </message>
    <message>
        <source>%1: the %2 of FT-1 lies below the highest already observed.</source>
        <translation>%1&#xa0;: la valeur de %2 de FT-1 est inférieure au maximum déjà observé.</translation>
    </message>
    <message>
        <source>%1: the highest value, %2, is left out because too much is missing around it.</source>
        <translation>%1&#xa0;: la plus forte valeur, %2, est écartée car il manque trop de données autour d’elle.</translation>
    </message>
    <message>
        <source>Generalised Pareto by maximum likelihood. Storms above %1 and over %2 h apart: %3, or %4 a year.</source>
        <translation>Pareto généralisée par maximum de vraisemblance. Tempêtes au-dessus de %1 et distantes de plus de %2 h&#xa0;: %3, soit %4 par an.</translation>
    </message>
    <message>
        <source>%1 is %2 or less with probability %3</source>
        <translation>%1 vaut au plus %2 avec une probabilité de %3</translation>
    </message>
    <message>
        <source>Too few values to plot.</source>
        <translation>Trop peu de valeurs à tracer.</translation>
    </message>
    <message>
        <source>A histogram or a table of maxima is fitted only as Hs.</source>
        <translation>Un histogramme ou un tableau de maxima ne s’ajuste qu’en tant que Hs.</translation>
    </message>
    <message>
        <source>%1-year %2</source>
        <translation>%2 à %1 ans</translation>
    </message>
    <message>
        <source>The filter&apos;s sectors and ranges are not applied here: persistence needs an unbroken series.</source>
        <translation>Les secteurs et les plages du filtre ne s’appliquent pas ici&#xa0;: la persistance demande une série continue.</translation>
    </message>
    <message>
        <source>What is followed.</source>
        <translation>La grandeur suivie.</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Seuils</translation>
    </message>
    <message>
        <source>By default, even steps up to the highest value.</source>
        <translation>Par défaut, des pas réguliers jusqu’à la plus forte valeur.</translation>
    </message>
    <message>
        <source>Work is possible at or below it. By default 1.5 m of Hs, or the median of another quantity.</source>
        <translation>Le travail est possible jusqu’à cette valeur. Par défaut 1.5 m de Hs, ou la médiane d’une autre grandeur.</translation>
    </message>
    <message>
        <source>Spells of low %1</source>
        <translation>Épisodes de faibles valeurs de %1</translation>
    </message>
    <message>
        <source>Spells of high %1</source>
        <translation>Épisodes de fortes valeurs de %1</translation>
    </message>
    <message>
        <source>At %1 over a quarter of the spells are cut short by gaps, so their durations are too low.</source>
        <translation>À %1, plus du quart des épisodes sont tronqués par des lacunes&#xa0;: leurs durées sont sous-estimées.</translation>
    </message>
    <message>
        <source>Lowest %1</source>
        <translation>%1 min.</translation>
    </message>
    <message>
        <source>%1 by season</source>
        <translation>%1 par saison</translation>
    </message>
    <message>
        <source>Threshold of %1</source>
        <translation>Seuil de %1</translation>
    </message>
    <message>
        <source>%1: number and duration</source>
        <translation>%1&#xa0;: nombre et durée</translation>
    </message>
    <message>
        <source>%1: least duration</source>
        <translation>%1&#xa0;: durée minimale</translation>
    </message>
    <message>
        <source>The job needs %1 h with %2 at or below %3 and wind at or below %4 m/s.</source>
        <translation>Le travail demande %1 h avec %2 au plus à %3 et un vent d’au plus %4 m/s.</translation>
    </message>
    <message>
        <source>The job needs %1 h with %2 at or below %3.</source>
        <translation>Le travail demande %1 h avec %2 au plus à %3.</translation>
    </message>
    <message>
        <source>Scatter diagram of %1 and %2</source>
        <translation>Diagramme de dispersion de %1 et %2</translation>
    </message>
    <message>
        <source>The commonest sea state has %1 and %2, for %3 % of the time.</source>
        <translation>L’état de mer le plus fréquent a %1 et %2, pendant %3&#xa0;% du temps.</translation>
    </message>
    <message>
        <source>The commonest class has %1 and %2, for %3 % of the time.</source>
        <translation>La classe la plus fréquente a %1 et %2, pendant %3&#xa0;% du temps.</translation>
    </message>
    <message>
        <source>Scatter diagrams of %1 and %2 by season</source>
        <translation>Diagrammes de dispersion de %1 et %2 par saison</translation>
    </message>
    <message>
        <source>The joint distribution of wave height and period, or of any pair</source>
        <translation>La distribution conjointe de la hauteur et de la période, ou de deux grandeurs quelconques</translation>
    </message>
    <message>
        <source>What runs up the side.</source>
        <translation>La grandeur en ordonnée.</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>En fonction de</translation>
    </message>
    <message>
        <source>What runs across. By default Tz for waves, and otherwise the quantity&apos;s direction or Hs.</source>
        <translation>La grandeur en abscisse. Par défaut Tz pour les vagues, sinon la direction de la grandeur ou Hs.</translation>
    </message>
    <message>
        <source>Class up the side</source>
        <translation>Classe en ordonnée</translation>
    </message>
    <message>
        <source>Height of a cell; by default that of the quantity, which is 0.5 m for Hs.</source>
        <translation>Hauteur d’une case&#xa0;; par défaut celle de la grandeur, soit 0.5 m pour Hs.</translation>
    </message>
    <message>
        <source>Class across</source>
        <translation>Classe en abscisse</translation>
    </message>
    <message>
        <source>Width of a cell; by default that of the quantity, which is 0.5 s for a period.</source>
        <translation>Largeur d’une case&#xa0;; par défaut celle de la grandeur, soit 0.5 s pour une période.</translation>
    </message>
    <message>
        <source>Draw the histograms of both quantities.</source>
        <translation>Tracer les histogrammes des deux grandeurs.</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Par %1</translation>
    </message>
    <message>
        <source>%1 above</source>
        <translation>%1 au-dessus de</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>The site&apos;s quantities</source>
        <translation>Les grandeurs du site</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>The mean of a direction is that of its unit vectors.</source>
        <translation>La moyenne d’une direction est celle de ses vecteurs unitaires.</translation>
    </message>
    <message>
        <source>Further quantities</source>
        <translation>Autres grandeurs</translation>
    </message>
    <message>
        <source>Sea states, wind and other quantities against time</source>
        <translation>États de mer, vent et autres grandeurs au cours du temps</translation>
    </message>
    <message>
        <source>All quantities</source>
        <translation>Toutes les grandeurs</translation>
    </message>
    <message>
        <source>Show this panel as well.</source>
        <translation>Afficher aussi ce panneau.</translation>
    </message>
    <message>
        <source>What the first panel shows.</source>
        <translation>La grandeur du premier panneau.</translation>
    </message>
    <message>
        <source>Further panels</source>
        <translation>Autres panneaux</translation>
    </message>
    <message>
        <source>Ids of quantities to draw as well, separated by commas.</source>
        <translation>Identifiants des grandeurs à tracer en plus, séparés par des virgules.</translation>
    </message>
    <message>
        <source>Years without data are left out.</source>
        <translation>Les années sans données sont omises.</translation>
    </message>
    <message>
        <source>Time series of %1</source>
        <translation>Série temporelle de %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could not be worked out. %2</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas pu être calculé. %2</translation>
    </message>
    <message>
        <source>Rows of other quantities: %1.</source>
        <translation>Lignes d’autres grandeurs&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Remove import %1 (files: %2) from %3, with its records and their edits?</source>
        <translation>Supprimer l’import %1 (fichiers&#xa0;: %2) de %3, avec ses enregistrements et leurs retouches&#xa0;?</translation>
    </message>
    <message>
        <source>Remove Import</source>
        <translation>Supprimer l’import</translation>
    </message>
    <message>
        <source>Ranges…</source>
        <translation>Plages…</translation>
    </message>
    <message>
        <source>%1, automatic</source>
        <translation>%1, automatique</translation>
    </message>
    <message>
        <source>Chosen: %1</source>
        <translation>Choisies&#xa0;: %1</translation>
    </message>
    <message>
        <source>over</source>
        <translation>au-dessus de</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>au moins</translation>
    </message>
    <message>
        <source>under</source>
        <translation>en dessous de</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>au plus</translation>
    </message>
    <message>
        <source>between</source>
        <translation>entre</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite supérieure</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>Plages</translation>
    </message>
    <message>
        <source>&amp;Add Range</source>
        <translation>&amp;Ajouter une plage</translation>
    </message>
    <message>
        <source>Remove %1, with all its data and edits?</source>
        <translation>Supprimer %1, avec toutes ses données et ses retouches&#xa0;?</translation>
    </message>
    <message>
        <source>Remove Site</source>
        <translation>Supprimer le site</translation>
    </message>
    <message>
        <source>Each is drawn on its own times.</source>
        <translation>Chacune est tracée à ses propres dates.</translation>
    </message>
    <message>
        <source>Choose a quantity to list its values.</source>
        <translation>Choisissez une grandeur pour lister ses valeurs.</translation>
    </message>
    <message>
        <source>Climate report</source>
        <translation>Rapport climatique</translation>
    </message>
    <message>
        <source>Chart reading</source>
        <translation>Lecture d’enregistrement papier</translation>
    </message>
    <message>
        <source>Columns of the source files</source>
        <translation>Colonnes des fichiers sources</translation>
    </message>
    <message>
        <source>Not used: %1.</source>
        <translation>Non utilisées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>--zone takes an offset such as +10 or -03:30, or a name such as Europe/London or AEST, not &quot;%1&quot;.</source>
        <translation>--zone attend un décalage comme +10 ou -03:30, ou un nom comme Europe/Paris ou AEST, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Of times that have none of their own, as +10, AEST or, with summer time, Europe/London.</source>
        <translation>Des heures qui n’en ont pas&#xa0;: +10, AEST ou, avec l’heure d’été, Europe/Paris.</translation>
    </message>
    <message>
        <source>“%1” set to “%2”</source>
        <translation>«&#xa0;%1&#xa0;» réglé sur «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>“%1” set to</source>
        <translation>«&#xa0;%1&#xa0;» réglé sur</translation>
    </message>
    <message>
        <source>the field “%1”</source>
        <translation>le champ «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>checks added</source>
        <translation>contrôles ajoutés</translation>
    </message>
    <message>
        <source>° Cartesian</source>
        <translation>° cartésiens</translation>
    </message>
    <message>
        <source>A file with these headings was last read with: %1</source>
        <translation>Un fichier ayant ces en-têtes a été lu la dernière fois avec&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Use These Choices</source>
        <translation>&amp;Reprendre ces choix</translation>
    </message>
    <message>
        <source>Times without a zone of their own are read as those of %1, with summer time.</source>
        <translation>Les heures sans fuseau propre sont lues comme celles de %1, avec l’heure d’été.</translation>
    </message>
    <message>
        <source>part of the spectra</source>
        <translation>fait partie des spectres</translation>
    </message>
    <message>
        <source>What became of the columns of %1:</source>
        <translation>Ce que sont devenues les colonnes de %1&#xa0;:</translation>
    </message>
    <message>
        <source>No account of this file&apos;s columns was kept.</source>
        <translation>Aucun relevé des colonnes de ce fichier n’a été conservé.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 le %2</translation>
    </message>
    <message>
        <source>Suspect sea states are among the ten highest storms: %1. Without them the %2 is %3.</source>
        <translation>Des états de mer suspects figurent parmi les dix plus fortes tempêtes&#xa0;: %1. Sans eux, la valeur «&#xa0;%2&#xa0;» est de %3.</translation>
    </message>
    <message>
        <source>More storms have passed the values of %1 than chance allows: they are too low.</source>
        <translation>Plus de tempêtes ont dépassé les valeurs de %1 que le hasard ne l’explique&#xa0;: elles sont trop basses.</translation>
    </message>
    <message>
        <source>Fewer storms have passed the values of %1 than chance allows: they are too high.</source>
        <translation>Moins de tempêtes ont dépassé les valeurs de %1 que le hasard ne l’explique&#xa0;: elles sont trop hautes.</translation>
    </message>
    <message>
        <source>No reason is given for adopting %1.</source>
        <translation>Aucune raison n’est donnée pour retenir %1.</translation>
    </message>
    <message>
        <source>The recommended %1 is %2.</source>
        <translation>Valeur recommandée, %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The adopted %1 is %2, by the method %3.</source>
        <translation>Valeur retenue, %1&#xa0;: %2, par la méthode %3.</translation>
    </message>
    <message>
        <source>The recommended value would be %1.</source>
        <translation>La valeur recommandée serait de %1.</translation>
    </message>
    <message>
        <source>Values are for</source>
        <translation>Valeurs pour</translation>
    </message>
    <message>
        <source>3-hour means</source>
        <translation>Moyennes sur 3 heures</translation>
    </message>
    <message>
        <source>Value to quote</source>
        <translation>Valeur à citer</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Recommandée</translation>
    </message>
    <message>
        <source>The design criteria and the contours follow it.</source>
        <translation>Les critères de projet et les contours la suivent.</translation>
    </message>
    <message>
        <source>Reason for adopting it</source>
        <translation>Raison de ce choix</translation>
    </message>
    <message>
        <source>The report prints it beside a value that is not the recommended one.</source>
        <translation>Le rapport l’imprime à côté d’une valeur autre que celle recommandée.</translation>
    </message>
    <message>
        <source>none given</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>not bounded by these data</source>
        <translation>non bornée par ces données</translation>
    </message>
    <message>
        <source>%1 (from %2; the upper limit is not bounded by these data)</source>
        <translation>%1 (à partir de %2&#xa0;; la limite supérieure n’est pas bornée par ces données)</translation>
    </message>
    <message>
        <source>A value is not bounded by these data if it cannot occur, or is over three times the highest observed.</source>
        <translation>Une valeur n’est pas bornée par ces données si elle est impossible, ou dépasse trois fois le maximum observé.</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>The values are for 3-hour means.</source>
        <translation>Les valeurs portent sur des moyennes sur 3 heures.</translation>
    </message>
    <message>
        <source>No sea state has a %1.</source>
        <translation>Aucun état de mer n’a de %1.</translation>
    </message>
    <message>
        <source>Environmental contours</source>
        <translation>Contours environnementaux</translation>
    </message>
    <message>
        <source>Environmental contours of Hs against a period or the wind</source>
        <translation>Contours environnementaux de Hs en fonction d’une période ou du vent</translation>
    </message>
    <message>
        <source>Conditional models</source>
        <translation>Modèles conditionnels</translation>
    </message>
    <message>
        <source>In both conditional models the logarithm of the period is normal for a given Hs. OMAE 2020 gives Hs an exponentiated Weibull law by weighted least squares, and DNV-RP-C205 a Weibull law of three parameters by moments.</source>
        <translation>Dans les deux modèles conditionnels, le logarithme de la période est normal à Hs donnée. OMAE 2020 donne à Hs une loi de Weibull exponentiée par moindres carrés pondérés, et DNV-RP-C205 une loi de Weibull à trois paramètres par les moments.</translation>
    </message>
    <message>
        <source>Hs against</source>
        <translation>Hs en fonction de</translation>
    </message>
    <message>
        <source>By default Tz, or Tp at a site that mostly lacks Tz.</source>
        <translation>Par défaut Tz, ou Tp sur un site où Tz manque le plus souvent.</translation>
    </message>
    <message>
        <source>Direct IFORM</source>
        <translation>IFORM direct</translation>
    </message>
    <message>
        <source>The direct method needs no joint law. The other two are for periods only.</source>
        <translation>La méthode directe se passe de loi jointe. Les deux autres ne valent que pour les périodes.</translation>
    </message>
    <message>
        <source>Anchor to the value to quote</source>
        <translation>Ancrer à la valeur à citer</translation>
    </message>
    <message>
        <source>Scale each contour so that its top is the return value of Hs.</source>
        <translation>Mettre chaque contour à l’échelle pour que son sommet soit le niveau de retour de Hs.</translation>
    </message>
    <message>
        <source>Conditional models by</source>
        <translation>Modèles conditionnels par</translation>
    </message>
    <message>
        <source>ISORM leaves the period&apos;s probability outside the whole contour, and so is larger.</source>
        <translation>ISORM laisse la probabilité de la période hors du contour entier, qui est donc plus grand.</translation>
    </message>
    <message>
        <source>Of the conditional models.</source>
        <translation>Pour les modèles conditionnels.</translation>
    </message>
    <message>
        <source>Design sea states at</source>
        <translation>États de mer de projet à</translation>
    </message>
    <message>
        <source>Periods or wind speeds at which to list each contour&apos;s Hs. A click on a contour adds one.</source>
        <translation>Périodes ou vitesses de vent auxquelles donner la Hs de chaque contour. Un clic sur un contour en ajoute une.</translation>
    </message>
    <message>
        <source>Top Hs (m)</source>
        <translation>Hs au sommet (m)</translation>
    </message>
    <message>
        <source>%1 there</source>
        <translation>%1 au sommet</translation>
    </message>
    <message>
        <source>Greatest %1</source>
        <translation>Maximum de %1</translation>
    </message>
    <message>
        <source>Storms outside</source>
        <translation>Tempêtes au-dehors</translation>
    </message>
    <message>
        <source>Above the top</source>
        <translation>Au-dessus du sommet</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Attendues</translation>
    </message>
    <message>
        <source>Only the storms above the top should match those expected. Storms leave a contour on every side, so more lie outside.</source>
        <translation>Seules les tempêtes au-dessus du sommet doivent correspondre au nombre attendu. Les tempêtes sortent d’un contour de tous côtés&#xa0;: il y en a donc plus au-dehors.</translation>
    </message>
    <message>
        <source>Storms outside the %1-year contour</source>
        <translation>Tempêtes hors du contour à %1 ans</translation>
    </message>
    <message>
        <source>Design sea states</source>
        <translation>États de mer de projet</translation>
    </message>
    <message>
        <source>All points</source>
        <translation>Tous les points</translation>
    </message>
    <message>
        <source>Click to list this sea state.</source>
        <translation>Cliquez pour ajouter cet état de mer à la liste.</translation>
    </message>
    <message>
        <source>Storms outside %1 years</source>
        <translation>Tempêtes hors du contour à %1 ans</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Some return periods have no contour: storms are too rare for them, or they are not bounded by these data.</source>
        <translation>Certaines périodes de retour n’ont pas de contour&#xa0;: les tempêtes sont trop rares, ou ces données ne les bornent pas.</translation>
    </message>
    <message>
        <source>Only %1 years of the sea states have a %2.</source>
        <translation>Seulement %1 années d’états de mer ont une valeur de %2.</translation>
    </message>
    <message>
        <source>From %1 years, part of the contour is steeper than 1 in 7, which no sea can be.</source>
        <translation>À partir de %1 ans, une partie du contour dépasse la cambrure de 1/7, qu’aucune mer n’atteint.</translation>
    </message>
    <message>
        <source>Before anchoring, the OMAE 2020 model tops the direct contour of %1 years by %2 %. The climate may hold storms that these years lack.</source>
        <translation>Avant ancrage, le modèle OMAE 2020 dépasse de %2&#xa0;% le contour direct à %1 ans. Le climat peut comporter des tempêtes absentes de ces années.</translation>
    </message>
    <message>
        <source>The conditional models are for periods. For the wind, use the direct method.</source>
        <translation>Les modèles conditionnels valent pour les périodes. Pour le vent, utilisez la méthode directe.</translation>
    </message>
    <message>
        <source>The sea states that have a %1 hold too few storms, or too narrow a range of Hs, for a contour.</source>
        <translation>Les états de mer qui ont une valeur de %1 comptent trop peu de tempêtes, ou une plage de Hs trop étroite, pour un contour.</translation>
    </message>
    <message>
        <source>The %1-year contour tops at an Hs of %2 m, with a %3 of %4, and reaches a %3 of %5.</source>
        <translation>Le contour à %1 ans culmine à une Hs de %2 m, pour %3 = %4, et atteint %3 = %5.</translation>
    </message>
    <message>
        <source>Each contour is anchored to the return value of Hs.</source>
        <translation>Chaque contour est ancré au niveau de retour de Hs.</translation>
    </message>
    <message>
        <source>The contours are not anchored.</source>
        <translation>Les contours ne sont pas ancrés.</translation>
    </message>
    <message>
        <source>Environmental contours of Hs and %1</source>
        <translation>Contours environnementaux de Hs et %1</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Location (m)</source>
        <translation>Position (m)</translation>
    </message>
    <message>
        <source>Scale (m)</source>
        <translation>Échelle (m)</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exposant</translation>
    </message>
    <message>
        <source>The conditional models are for periods.</source>
        <translation>Les modèles conditionnels valent pour les périodes.</translation>
    </message>
    <message>
        <source>OMAE 2020: μ = ln(a + b √(h/g)), σ = a + b/(1 + c h). DNV-RP-C205: μ = a + b h^c, σ = a + b exp(c h).</source>
        <translation>OMAE 2020&#xa0;: μ = ln(a + b √(h/g)), σ = a + b/(1 + c h). DNV-RP-C205&#xa0;: μ = a + b h^c, σ = a + b exp(c h).</translation>
    </message>
    <message>
        <source>Fit of the conditional models</source>
        <translation>Ajustement des modèles conditionnels</translation>
    </message>
    <message>
        <source>μ, the mean of ln %1</source>
        <translation>μ, moyenne de ln %1</translation>
    </message>
    <message>
        <source>σ, its standard deviation</source>
        <translation>σ, son écart type</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>The factor for the wind&apos;s averaging time is that of a height of 10 m.</source>
        <translation>Le facteur de durée de moyenne du vent est celui d’une hauteur de 10 m.</translation>
    </message>
    <message>
        <source>Design criteria</source>
        <translation>Critères de projet</translation>
    </message>
    <message>
        <source>Design Hs, periods, waves, crests and wind, also by sector, season and month</source>
        <translation>Hs, périodes, vagues, crêtes et vent de projet, aussi par secteur, saison et mois</translation>
    </message>
    <message>
        <source>All round</source>
        <translation>Toutes conditions</translation>
    </message>
    <message>
        <source>The period follows T = a Hs^b, fitted to the storm peaks. The highest wave and crest are those that one storm exceeds in the period: the 20 highest storms are scaled to every peak that the return values allow, and their waves are counted by Forristall&apos;s laws. Crests are above still water.</source>
        <translation>La période suit T = a Hs^b, ajustée aux pics de tempête. La vague et la crête les plus hautes sont celles qu’une tempête dépasse sur la période&#xa0;: les 20 plus fortes tempêtes sont ramenées à chaque pic que permettent les niveaux de retour, et leurs vagues sont comptées par les lois de Forristall. Les crêtes sont prises au-dessus du niveau au repos.</translation>
    </message>
    <message>
        <source>By sector or season</source>
        <translation>Par secteur ou saison</translation>
    </message>
    <message>
        <source>The storms of each group above its own 95th percentile are given a generalised Pareto law with a shape between -0.2 and 0.2. Composite values are the groups&apos; own values times the one factor that makes them, together, be passed once in the period.</source>
        <translation>Les tempêtes de chaque groupe, au-dessus de son propre 95e centile, reçoivent une loi de Pareto généralisée de forme comprise entre -0,2 et 0,2. Les valeurs composites sont les valeurs propres des groupes multipliées par l’unique facteur qui fait qu’elles sont, ensemble, dépassées une fois sur la période.</translation>
    </message>
    <message>
        <source>Wave heights</source>
        <translation>Hauteurs de vague</translation>
    </message>
    <message>
        <source>Forristall</source>
        <translation>Forristall</translation>
    </message>
    <message>
        <source>Rayleigh</source>
        <translation>Rayleigh</translation>
    </message>
    <message>
        <source>Rayleigh&apos;s law gives heights about 10 % above those measured.</source>
        <translation>La loi de Rayleigh donne des hauteurs supérieures d’environ 10&#xa0;% à celles mesurées.</translation>
    </message>
    <message>
        <source>Crests</source>
        <translation>Crêtes</translation>
    </message>
    <message>
        <source>Short-crested seas</source>
        <translation>Mers à crêtes courtes</translation>
    </message>
    <message>
        <source>Long-crested seas</source>
        <translation>Mers à crêtes longues</translation>
    </message>
    <message>
        <source>Which of Forristall&apos;s two laws of crests is used.</source>
        <translation>Celle des deux lois de crêtes de Forristall qui est utilisée.</translation>
    </message>
    <message>
        <source>Tide and surge</source>
        <translation>Marée et surcote</translation>
    </message>
    <message>
        <source>The water level of the design storm, above the site&apos;s depth. With it, a wave is lowered to its breaking limit.</source>
        <translation>Le niveau d’eau de la tempête de projet, au-dessus de la profondeur du site. Avec lui, une vague est ramenée à sa limite de déferlement.</translation>
    </message>
    <message>
        <source>Wind at a height of</source>
        <translation>Vent à une hauteur de</translation>
    </message>
    <message>
        <source>It needs the height at which the wind was measured.</source>
        <translation>Il faut connaître la hauteur à laquelle le vent a été mesuré.</translation>
    </message>
    <message>
        <source>Wind averaged over</source>
        <translation>Vent moyenné sur</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Secteur</translation>
    </message>
    <message>
        <source>By default sectors, or seasons at a site without directions.</source>
        <translation>Par défaut les secteurs, ou les saisons sur un site sans directions.</translation>
    </message>
    <message>
        <source>Values drawn</source>
        <translation>Valeurs tracées</translation>
    </message>
    <message>
        <source>Composite</source>
        <translation>Composites</translation>
    </message>
    <message>
        <source>Each group&apos;s own</source>
        <translation>Propres à chaque groupe</translation>
    </message>
    <message>
        <source>Composite values together are passed as seldom as the all-round value.</source>
        <translation>Ensemble, les valeurs composites sont dépassées aussi rarement que la valeur toutes conditions.</translation>
    </message>
    <message>
        <source>Short %1 (s)</source>
        <translation>%1 courte (s)</translation>
    </message>
    <message>
        <source>Long %1 (s)</source>
        <translation>%1 longue (s)</translation>
    </message>
    <message>
        <source>Highest wave (m)</source>
        <translation>Vague la plus haute (m)</translation>
    </message>
    <message>
        <source>Crest (m)</source>
        <translation>Crête (m)</translation>
    </message>
    <message>
        <source>Breaking limit (m)</source>
        <translation>Limite de déferlement (m)</translation>
    </message>
    <message>
        <source>Lower and upper bound the %1.</source>
        <translation>Les bornes inférieure et supérieure sont celles de l’%1.</translation>
    </message>
    <message>
        <source>Nine storms in ten have a period between the short and the long.</source>
        <translation>Neuf tempêtes sur dix ont une période comprise entre la courte et la longue.</translation>
    </message>
    <message>
        <source>Crests are above still water, in a depth of %1 m.</source>
        <translation>Les crêtes sont prises au-dessus du niveau au repos, par %1 m de fond.</translation>
    </message>
    <message>
        <source>Crests are above still water.</source>
        <translation>Les crêtes sont prises au-dessus du niveau au repos.</translation>
    </message>
    <message>
        <source>* Limited by depth, to 0.78 times the water&apos;s.</source>
        <translation>* Limitée par la profondeur, à 0,78 fois la hauteur d’eau.</translation>
    </message>
    <message>
        <source>The highest waves are limited by depth. Their crests lie beyond the range of Forristall&apos;s law, and are rough.</source>
        <translation>Les plus hautes vagues sont limitées par la profondeur. Leurs crêtes sortent du domaine de la loi de Forristall et sont approximatives.</translation>
    </message>
    <message>
        <source>The site has no Tz, so the waves of a storm were counted with Te/1.2.</source>
        <translation>Le site n’a pas de Tz&#xa0;: les vagues d’une tempête ont été comptées avec Te/1,2.</translation>
    </message>
    <message>
        <source>Too few storms have a %1 to give the associated period.</source>
        <translation>Trop peu de tempêtes ont une valeur de %1 pour donner la période associée.</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Hauteur (m)</translation>
    </message>
    <message>
        <source>Highest wave</source>
        <translation>Vague la plus haute</translation>
    </message>
    <message>
        <source>Crest</source>
        <translation>Crête</translation>
    </message>
    <message>
        <source>Breaking limit</source>
        <translation>Limite de déferlement</translation>
    </message>
    <message>
        <source>Design seas</source>
        <translation>Mers de projet</translation>
    </message>
    <message>
        <source>Nine storms in ten</source>
        <translation>Neuf tempêtes sur dix</translation>
    </message>
    <message>
        <source>The %1 is %2.</source>
        <translation>%1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The %1-year sea has a %2 of %3 s (%4 to %5).</source>
        <translation>La mer à %1 ans a une %2 de %3 s (%4 à %5).</translation>
    </message>
    <message>
        <source>The %1-year wave is %2 m high, and the crest %3 m.</source>
        <translation>La vague à %1 ans mesure %2 m, et la crête %3 m.</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>NE</source>
        <translation>NE</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>SE</source>
        <translation>SE</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>SW</source>
        <translation>SO</translation>
    </message>
    <message>
        <source>W</source>
        <translation>O</translation>
    </message>
    <message>
        <source>NW</source>
        <translation>NO</translation>
    </message>
    <message>
        <source>All three kinds of value</source>
        <translation>Les trois sortes de valeurs</translation>
    </message>
    <message>
        <source>Own</source>
        <translation>Propre</translation>
    </message>
    <message>
        <source>A group&apos;s own value is no design value: among all the groups, one or other is passed far more often than once in the period.</source>
        <translation>La valeur propre d’un groupe n’est pas une valeur de projet&#xa0;: parmi tous les groupes, l’une ou l’autre est dépassée bien plus d’une fois sur la période.</translation>
    </message>
    <message>
        <source>%1 by group and return period</source>
        <translation>%1 par groupe et période de retour</translation>
    </message>
    <message>
        <source>A group in brackets has too few storms, and is given the all-round value.</source>
        <translation>Un groupe entre parenthèses a trop peu de tempêtes et reçoit la valeur toutes conditions.</translation>
    </message>
    <message>
        <source>Rings: %1</source>
        <translation>Cercles&#xa0;: %1</translation>
    </message>
    <message>
        <source>All round, %1 years</source>
        <translation>Toutes conditions, %1 ans</translation>
    </message>
    <message>
        <source>The %1 runs from %2 (%3) to %4 (%5), beside %6 all round.</source>
        <translation>%1&#xa0;: de %2 (%3) à %4 (%5), contre %6 toutes conditions.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 observed years have directions, so the sectors may lack the worst storms.</source>
        <translation>Seules %1 des %2 années observées ont des directions&#xa0;: les pires tempêtes peuvent manquer aux secteurs.</translation>
    </message>
    <message>
        <source>Values by group are less sure than the all-round one.</source>
        <translation>Les valeurs par groupe sont moins sûres que la valeur toutes conditions.</translation>
    </message>
    <message>
        <source>Design %1 by sector</source>
        <translation>%1 de projet par secteur</translation>
    </message>
    <message>
        <source>Design %1 by season</source>
        <translation>%1 de projet par saison</translation>
    </message>
    <message>
        <source>Design %1 by month</source>
        <translation>%1 de projet par mois</translation>
    </message>
    <message>
        <source>Storms are counted above the %1-year value. The verdict also tests those of 1, 5 and 10 years.</source>
        <translation>Les tempêtes sont comptées au-dessus de la valeur à %1 ans. Le verdict teste aussi celles à 1, 5 et 10 ans.</translation>
    </message>
    <message>
        <source>%1 (not bounded)</source>
        <translation>%1 (non bornée)</translation>
    </message>
    <message>
        <source>The wave to quote is that of the design criteria.</source>
        <translation>La vague à citer est celle des critères de projet.</translation>
    </message>
    <message>
        <source>The return values to quote, with seven methods as evidence</source>
        <translation>Les niveaux de retour à citer, avec sept méthodes à l’appui</translation>
    </message>
    <message>
        <source>Storms above</source>
        <translation>Tempêtes au-dessus</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>consistent</source>
        <translation>cohérent</translation>
    </message>
    <message>
        <source>too low</source>
        <translation>trop bas</translation>
    </message>
    <message>
        <source>too high</source>
        <translation>trop haut</translation>
    </message>
    <message>
        <source>%1: the upper limit is not bounded by these data.</source>
        <translation>%1&#xa0;: la limite supérieure n’est pas bornée par ces données.</translation>
    </message>
    <message>
        <source>%1: too low. More storms have passed the return values than chance allows.</source>
        <translation>%1&#xa0;: trop bas. Plus de tempêtes ont dépassé les niveaux de retour que le hasard ne l’explique.</translation>
    </message>
    <message>
        <source>%1: too high. Fewer storms have passed the return values than chance allows.</source>
        <translation>%1&#xa0;: trop haut. Moins de tempêtes ont dépassé les niveaux de retour que le hasard ne l’explique.</translation>
    </message>
    <message>
        <source>%1: the %2 is not bounded by these data.</source>
        <translation>%1&#xa0;: la valeur «&#xa0;%2&#xa0;» n’est pas bornée par ces données.</translation>
    </message>
    <message>
        <source>Return values of %1 to quote</source>
        <translation>Niveaux de retour de %1 à citer</translation>
    </message>
    <message>
        <source>The highest storms</source>
        <translation>Les plus fortes tempêtes</translation>
    </message>
    <message>
        <source>Suspect storms</source>
        <translation>Tempêtes suspectes</translation>
    </message>
    <message>
        <source>%1 UTC is suspect. Click to review it.</source>
        <translation>La mesure du %1 UTC est suspecte. Cliquez pour l’examiner.</translation>
    </message>
    <message>
        <source>Return values of %1, with the storms observed</source>
        <translation>Niveaux de retour de %1, avec les tempêtes observées</translation>
    </message>
    <message>
        <source>A storm unlike any observed can pass even the upper limit.</source>
        <translation>Une tempête sans équivalent dans les mesures peut dépasser même la borne supérieure.</translation>
    </message>
    <message>
        <source>not bounded</source>
        <translation>non bornée</translation>
    </message>
    <message>
        <source>The tail is heavy, as with hurricanes: a few storms stand far above the rest.</source>
        <translation>La queue est lourde, comme avec les cyclones&#xa0;: quelques tempêtes dominent de loin les autres.</translation>
    </message>
    <message>
        <source>In such climates the recommended value runs 12 to 19 % low.</source>
        <translation>Dans ces climats, la valeur recommandée est trop basse de 12 à 19&#xa0;%.</translation>
    </message>
    <message>
        <source>The %1-year wave is limited by depth to %2 m.</source>
        <translation>La vague à %1 ans est limitée par la profondeur à %2 m.</translation>
    </message>
    <message>
        <source>The %1-year wave is limited by depth: its law gives %2 m, but it breaks at %3 m before any tide and surge.</source>
        <translation>La vague à %1 ans est limitée par la profondeur&#xa0;: sa loi donne %2 m, mais elle déferle à %3 m hors marée et surcote.</translation>
    </message>
    <message>
        <source>The worst groups can exceed the all-round value: they must, to make up for the risk in the others.</source>
        <translation>Les pires groupes peuvent dépasser la valeur toutes conditions&#xa0;: il le faut, pour compenser le risque des autres.</translation>
    </message>
    <message>
        <source>Reason: &quot;%1&quot;.</source>
        <translation>Raison&#xa0;: «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Only time with a direction counts as observed. The sector&apos;s value can differ from the all-round one for that reason alone.</source>
        <translation>Seul le temps où la direction est connue compte comme observé. La valeur du secteur peut, pour cette seule raison, différer de la valeur toutes conditions.</translation>
    </message>
    <message>
        <source>Anchoring scales the %1-year contour by %2. Its sides are then rough, and contours may cross.</source>
        <translation>L’ancrage multiplie le contour à %1 ans par %2. Ses flancs sont alors approximatifs, et les contours peuvent se croiser.</translation>
    </message>
    <message>
        <source>%1 % of the sea states lie outside the %2-year contour, so part of it fits poorly.</source>
        <translation>%1&#xa0;% des états de mer sont hors du contour à %2 ans, dont une partie s’ajuste donc mal.</translation>
    </message>
    <message>
        <source>Some of the picked values lie beyond the %1-year contour, and are not listed.</source>
        <translation>Certaines valeurs choisies sont au-delà du contour à %1 ans et ne sont pas listées.</translation>
    </message>
    <message>
        <source>The contour&apos;s greatest wind is not anchored. Quote the extreme wind of the design criteria.</source>
        <translation>Le vent maximal du contour n’est pas ancré. Citez le vent extrême des critères de projet.</translation>
    </message>
    <message>
        <source>From %1 years, the wind is not bounded by these data. Do not design to it.</source>
        <translation>À partir de %1 ans, ces données ne bornent pas le vent. Ne dimensionnez pas d’après lui.</translation>
    </message>
    <message>
        <source>The tide and surge have no effect without the site&apos;s depth.</source>
        <translation>La marée et la surcote sont sans effet sans la profondeur du site.</translation>
    </message>
    <message>
        <source>%1: a storm has already passed the %2.</source>
        <translation>%1&#xa0;: une tempête a déjà dépassé la valeur «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The filter leaves one group, whose value is the all-round one.</source>
        <translation>Le filtre ne laisse qu’un groupe, dont la valeur est celle de toutes conditions.</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>depuis le %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>jusqu’au %1</translation>
    </message>
    <message>
        <source>Per cent of energy</source>
        <translation>Pour cent de l’énergie</translation>
    </message>
    <message>
        <source>Contours at 0.1, 0.5, 2 and 5 %.</source>
        <translation>Contours à 0,1, 0,5, 2 et 5&#xa0;%.</translation>
    </message>
    <message>
        <source>One of the highest storms is suspect: %1 at %2 UTC.</source>
        <translation>L’une des plus fortes tempêtes est suspecte&#xa0;: %1 le %2 UTC.</translation>
    </message>
    <message>
        <source>Suspect sea states that are used but not yet reviewed: %1.</source>
        <translation>États de mer suspects, utilisés mais pas encore examinés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The site has no depth, so power and design waves are for deep water.</source>
        <translation>Le site n’a pas de profondeur&#xa0;: la puissance et les vagues de projet sont en eau profonde.</translation>
    </message>
    <message>
        <source>The site has no position, so its seasons are those of the northern hemisphere.</source>
        <translation>Le site n’a pas de position&#xa0;: ses saisons sont celles de l’hémisphère nord.</translation>
    </message>
    <message>
        <source>Columns of the source files that are not used: %1.</source>
        <translation>Colonnes inutilisées des fichiers sources&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>À vérifier</translation>
    </message>
    <message>
        <source>To settle</source>
        <translation>À régler</translation>
    </message>
    <message>
        <source>%1 at %2 UTC</source>
        <translation>%1 le %2 UTC</translation>
    </message>
    <message>
        <source>Commonest sea</source>
        <translation>Mer la plus fréquente</translation>
    </message>
    <message>
        <source>%1 and %2, for %3 % of the time</source>
        <translation>%1 et %2, %3&#xa0;% du temps</translation>
    </message>
    <message>
        <source>Longest %1</source>
        <translation>Plus longue %1</translation>
    </message>
    <message>
        <source>Mean wave power</source>
        <translation>Puissance moyenne des vagues</translation>
    </message>
    <message>
        <source>Key numbers</source>
        <translation>Chiffres clés</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>What a site holds, its key numbers, and what needs attention</source>
        <translation>Le contenu d’un site, ses chiffres clés et ce qui est à vérifier</translation>
    </message>
    <message>
        <source>Share of time</source>
        <translation>Part du temps</translation>
    </message>
    <message>
        <source>Share of energy</source>
        <translation>Part de l’énergie</translation>
    </message>
    <message>
        <source>Shares in</source>
        <translation>Parts en</translation>
    </message>
    <message>
        <source>Parts per thousand</source>
        <translation>Pour mille</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>Pour cent</translation>
    </message>
    <message>
        <source>ppt, small ones as counts</source>
        <translation>‰, les petites en effectifs</translation>
    </message>
    <message>
        <source>significant wave height, four times the standard deviation of the surface</source>
        <translation>hauteur significative, quatre fois l’écart type de la surface</translation>
    </message>
    <message>
        <source>height of the highest single wave</source>
        <translation>hauteur de la plus haute vague</translation>
    </message>
    <message>
        <source>mean period between upward crossings of the mean level</source>
        <translation>période moyenne entre passages montants par le niveau moyen</translation>
    </message>
    <message>
        <source>period at the peak of the spectrum</source>
        <translation>période au pic du spectre</translation>
    </message>
    <message>
        <source>energy period, which gives wave power together with Hs</source>
        <translation>période énergétique, qui donne avec Hs la puissance des vagues</translation>
    </message>
    <message>
        <source>width of the band of frequencies that holds the middle 80 % of the power</source>
        <translation>largeur de la bande de fréquences qui contient les 80&#xa0;% centraux de la puissance</translation>
    </message>
    <message>
        <source>width of the arc of directions that holds the middle 80 % of that band&apos;s power</source>
        <translation>largeur de l’arc de directions qui contient les 80&#xa0;% centraux de la puissance de cette bande</translation>
    </message>
    <message>
        <source>direction of the most powerful part of the spectrum</source>
        <translation>direction de la partie la plus puissante du spectre</translation>
    </message>
    <message>
        <source>parts per thousand</source>
        <translation>pour mille</translation>
    </message>
    <message>
        <source>In grey: %1.</source>
        <translation>En gris&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The held figure has other axes, and is not drawn.</source>
        <translation>La figure gardée a d’autres axes et n’est pas tracée.</translation>
    </message>
    <message>
        <source>Hold for Comparison</source>
        <translation>Garder pour comparer</translation>
    </message>
    <message>
        <source>Keep this figure in grey, then change the filter or the site</source>
        <translation>Garder cette figure en gris, puis changer de filtre ou de site</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>Ma&amp;nuel</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossaire</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Chercher dans le manuel</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Climate</source>
        <translation>Climat</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Dimensionnement</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Voisins</translation>
    </message>
    <message>
        <source>Publishing</source>
        <translation>Publication</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Plus d’options</translation>
    </message>
    <message>
        <source>Contour lines</source>
        <translation>Isolignes</translation>
    </message>
    <message>
        <source>1 sea state</source>
        <translation>1 état de mer</translation>
    </message>
    <message>
        <source>%1 sea states</source>
        <translation>%1 états de mer</translation>
    </message>
    <message>
        <source>This needs data. Import files, or drop them on the window.</source>
        <translation>Il faut des données. Importez des fichiers, ou déposez-les sur la fenêtre.</translation>
    </message>
    <message>
        <source>This needs sea states, spectra or wave records.</source>
        <translation>Il faut des états de mer, des spectres ou des enregistrements de vagues.</translation>
    </message>
    <message>
        <source>This needs wave heights with their periods.</source>
        <translation>Il faut des hauteurs de vagues avec leurs périodes.</translation>
    </message>
    <message>
        <source>This needs wind, measured here or at another site.</source>
        <translation>Il faut du vent, mesuré ici ou sur un autre site.</translation>
    </message>
    <message>
        <source>This needs data from at least three years.</source>
        <translation>Il faut des données d’au moins trois années.</translation>
    </message>
    <message>
        <source>The coastlines are not installed.
They are in the package gmt-gshhg-low.</source>
        <translation>Les traits de côte ne sont pas installés.\nIls sont dans le paquet gmt-gshhg-low.</translation>
    </message>
    <message>
        <source>Position of the site</source>
        <translation>Position du site</translation>
    </message>
    <message>
        <source>Mercator projection; coast from GSHHG.</source>
        <translation>Projection de Mercator&#xa0;; côte d’après GSHHG.</translation>
    </message>
    <message>
        <source>Over the common times, mean Hs is %1 m here and %2 m at %3.</source>
        <translation>Aux instants communs, Hs moyen vaut %1 m ici et %2 m à %3.</translation>
    </message>
    <message>
        <source>At a lag of %1 the correlation is %2, over %3 pairs.</source>
        <translation>Au décalage de %1, la corrélation est de %2, sur %3 paires.</translation>
    </message>
    <message>
        <source>For 80 % of the time %1 is between %2 and %3.</source>
        <translation>Pendant 80&#xa0;% du temps, %1 est entre %2 et %3.</translation>
    </message>
    <message>
        <source>Mean %1 is %2, and the commonest class is %3.</source>
        <translation>La moyenne de %1 est de %2, et la classe la plus fréquente est %3.</translation>
    </message>
    <message>
        <source>By the method %1, the %2 is %3.</source>
        <translation>Selon la méthode %1, %2 vaut %3.</translation>
    </message>
    <message>
        <source>By FT-1, the %1</source>
        <translation>Selon FT-1, %1</translation>
    </message>
    <message>
        <source>Records that failed a test, and are left out until they are repaired or accepted: %1.</source>
        <translation>Enregistrements qui ont échoué à un test, écartés jusqu’à leur réparation ou acceptation&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The height of the wind is not known. A deployment can give it.</source>
        <translation>La hauteur du vent n’est pas connue. Un déploiement peut la donner.</translation>
    </message>
    <message>
        <source>Nothing needs attention.</source>
        <translation>Rien n’est à vérifier.</translation>
    </message>
    <message>
        <source>The last import</source>
        <translation>Le dernier import</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>The site has no position, so there is no map.</source>
        <translation>Le site n’a pas de position&#xa0;: il n’y a donc pas de carte.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Chronologie</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 fichiers</translation>
    </message>
    <message>
        <source>Quantities are in blue and source files in grey. Gaps too short to see are closed.</source>
        <translation>Les grandeurs sont en bleu et les fichiers sources en gris. Les lacunes trop courtes pour être vues sont fermées.</translation>
    </message>
    <message>
        <source>The longest spell with %1 began on %2 and lasted %3 h.</source>
        <translation>Le plus long épisode avec %1 a commencé le %2 et a duré %3 h.</translation>
    </message>
    <message>
        <source>A job of %1 h with %2 up to %3 can start at once for %4 % of the time in %5, and for %6 % in %7.</source>
        <translation>Un travail de %1 h avec %2 jusqu’à %3 peut commencer aussitôt %4&#xa0;% du temps en %5, et %6&#xa0;% en %7.</translation>
    </message>
    <message>
        <source>Power is above %1 for half of the time, and half of the energy comes in seas above %2.</source>
        <translation>La puissance dépasse %1 la moitié du temps, et la moitié de l’énergie vient des mers de plus de %2.</translation>
    </message>
    <message>
        <source>At %1 UTC the waves brought %2, from a mean direction of %3.</source>
        <translation>Le %1 UTC, les vagues apportaient %2, d’une direction moyenne de %3.</translation>
    </message>
    <message>
        <source>Sample, at %1 Hz (above: time, UTC)</source>
        <translation>Échantillon, à %1 Hz (en haut&#xa0;: heure, UTC)</translation>
    </message>
    <message>
        <source>In rows</source>
        <translation>En lignes</translation>
    </message>
    <message>
        <source>Draw the whole record in stacked rows, like a paper chart.</source>
        <translation>Trace tout l’enregistrement en lignes superposées, comme sur papier.</translation>
    </message>
    <message>
        <source>Sea states by status</source>
        <translation>États de mer par statut</translation>
    </message>
    <message>
        <source>Wave records are tested for missing samples, flat runs, spikes, excursions, shifts in mean and impossible shapes. Imported sea states keep their source&apos;s flags; a height of exactly zero fails, and flat lines and lone jumps are suspect. Suspect sea states are used; failed and rejected ones are left out.</source>
        <translation>Les enregistrements de vagues sont testés&#xa0;: échantillons manquants, paliers, pics, excursions, sauts de moyenne et formes impossibles. Les états de mer importés gardent les indicateurs de leur source&#xa0;; une hauteur exactement nulle échoue, et les paliers et sauts isolés sont suspects. Les états de mer suspects sont retenus&#xa0;; ceux qui ont échoué ou sont rejetés sont écartés.</translation>
    </message>
    <message>
        <source>Scatter diagrams of %1 and %2 by month</source>
        <translation>Diagrammes de dispersion de %1 et %2 par mois</translation>
    </message>
    <message>
        <source>Shares are of the month itself.</source>
        <translation>Les parts sont celles du mois lui-même.</translation>
    </message>
    <message>
        <source>Mean %1 is highest in %2, at %3.</source>
        <translation>La moyenne de %1 est la plus haute en %2, avec %3.</translation>
    </message>
    <message>
        <source>Scatter diagrams of %1 and %2 by direction</source>
        <translation>Diagrammes de dispersion de %1 et %2 par direction</translation>
    </message>
    <message>
        <source>Mean %1 is highest in the sector %2, at %3.</source>
        <translation>La moyenne de %1 est la plus haute dans le secteur %2, avec %3.</translation>
    </message>
    <message>
        <source>The sectors are those of the wind, which swell need not follow.</source>
        <translation>Les secteurs sont ceux du vent, que la houle ne suit pas toujours.</translation>
    </message>
    <message>
        <source>how much Repair would change Hs</source>
        <translation>de combien Réparer changerait Hs</translation>
    </message>
    <message>
        <source>Keep it in the new &amp;project:</source>
        <translation>À garder dans le nouveau &amp;projet&#xa0;:</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>%1 UTC, %2</source>
        <translation>%1 UTC, %2</translation>
    </message>
    <message>
        <source>Use the record as it is</source>
        <translation>Retenir l’enregistrement tel qu’il est</translation>
    </message>
    <message>
        <source>Show the whole record in rows, like a paper chart</source>
        <translation>Montrer tout l’enregistrement en lignes, comme sur papier</translation>
    </message>
    <message>
        <source>Change Options of %1</source>
        <translation>Modifier les options de %1</translation>
    </message>
    <message>
        <source>Edit the site</source>
        <translation>Modifier le site</translation>
    </message>
    <message>
        <source>See the files</source>
        <translation>Voir les fichiers</translation>
    </message>
    <message>
        <source>Edit the deployments</source>
        <translation>Modifier les déploiements</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>Effacer le filtre</translation>
    </message>
    <message>
        <source>Read why</source>
        <translation>Lire pourquoi</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Ouvrir %1</translation>
    </message>
    <message>
        <source>Review it</source>
        <translation>L’examiner</translation>
    </message>
    <message>
        <source>Further lines: %1.</source>
        <translation>Autres lignes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Show fewer warnings</source>
        <translation>Montrer moins d’avertissements</translation>
    </message>
    <message>
        <source>Show all %1 warnings</source>
        <translation>Montrer les %1 avertissements</translation>
    </message>
    <message>
        <source>Change the Filter</source>
        <translation>Modifier le filtre</translation>
    </message>
    <message>
        <source>Synthetic sites with ten years of sea states, a year of spectra, and a month of records to edit</source>
        <translation>Des sites synthétiques avec dix ans d’états de mer, un an de spectres et un mois d’enregistrements à corriger</translation>
    </message>
    <message>
        <source>%1 runs from %2 in %3 to %4 in %5.</source>
        <translation>%1&#xa0;: de %2 (%3) à %4 (%5).</translation>
    </message>
    <message>
        <source>It is for %1 alone, and a year is one such season.</source>
        <translation>Elle vaut pour %1 seulement, et une année compte une telle saison.</translation>
    </message>
    <message>
        <source>A season&apos;s own value rests on few storms, and can even pass the all-year value. The design criteria by season are made to agree with it.</source>
        <translation>La valeur propre à une saison repose sur peu de tempêtes, et peut même dépasser celle de l’année entière. Les critères de dimensionnement par saison sont rendus cohérents avec celle-ci.</translation>
    </message>
    <message>
        <source>No lag makes the two sites agree.</source>
        <translation>Aucun décalage ne fait concorder les deux sites.</translation>
    </message>
    <message>
        <source>Sea states that failed a test, and are left out until they are accepted: %1.</source>
        <translation>États de mer invalidés par un test, et écartés tant qu’ils ne sont pas acceptés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Those without observations are not drawn.</source>
        <translation>Ceux qui n’ont aucun relevé ne sont pas tracés.</translation>
    </message>
    <message>
        <source>Sectors are 45° wide, and shares are of all the sectors together.</source>
        <translation>Les secteurs font 45°, et les parts sont celles de tous les secteurs réunis.</translation>
    </message>
    <message>
        <source>Samples %1 are selected. %2</source>
        <translation>Les échantillons %1 sont sélectionnés. %2</translation>
    </message>
    <message>
        <source>Samples %1 are selected. If cut: %2</source>
        <translation>Les échantillons %1 sont sélectionnés. En cas de coupe&#xa0;: %2</translation>
    </message>
    <message>
        <source>Samples %1 have been cut. %2</source>
        <translation>Les échantillons %1 ont été coupés. %2</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Stop Comparing</source>
        <translation>Cesser de comparer</translation>
    </message>
    <message>
        <source>Held (%1): %2</source>
        <translation>Résultat figé (%1)&#xa0;: %2</translation>
    </message>
    <message>
        <source>Set “%1”</source>
        <translation>Régler «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figures</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tableaux</translation>
    </message>
    <message>
        <source>The PDF could not be given its bookmarks (%1).</source>
        <translation>Les signets n’ont pas pu être ajoutés au PDF (%1).</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>en-GB</source>
        <comment>the language, for Word&apos;s spelling checker</comment>
        <translation>fr-FR</translation>
    </message>
    <message>
        <source>Appendix</source>
        <translation>Annexe</translation>
    </message>
    <message>
        <source>The document could not be packed.</source>
        <translation>Le document n’a pas pu être compressé.</translation>
    </message>
    <message>
        <source>The results are given in %1.</source>
        <translation>Les résultats sont donnés dans %1.</translation>
    </message>
    <message>
        <source>Power from the spectra of %1 sea states and otherwise from Hs and Te, for %2.</source>
        <translation>La puissance vient des spectres de %1 états de mer, et sinon de Hs et Te, pour %2.</translation>
    </message>
    <message>
        <source>Power from Hs and Te, for %1.</source>
        <translation>La puissance vient de Hs et Te, pour %1.</translation>
    </message>
    <message>
        <source>Power from spectra, for %1.</source>
        <translation>La puissance vient des spectres, pour %1.</translation>
    </message>
    <message>
        <source>Power is in proportion to Te, and is no surer than that estimate.</source>
        <translation>La puissance est proportionnelle à Te, et n’est pas plus sûre que cette estimation.</translation>
    </message>
    <message>
        <source>The depth is not known, so power is for deep water.</source>
        <translation>La profondeur n’est pas connue&#xa0;: la puissance vaut pour l’eau profonde.</translation>
    </message>
    <message>
        <source>Wave records</source>
        <translation>Enregistrements de houle</translation>
    </message>
    <message>
        <source>Wind observations</source>
        <translation>Relevés de vent</translation>
    </message>
    <message>
        <source>The stored subset is out of date: of its sea states %1 have changed since the draw, and %2 of those are now left out.</source>
        <translation>Le sous-ensemble conservé est périmé&#xa0;: %1 de ses états de mer ont changé depuis le tirage, dont %2 sont désormais écartés.</translation>
    </message>
    <message>
        <source>Store it again to draw afresh with the same seed.</source>
        <translation>Conservez-le à nouveau pour refaire le tirage avec la même graine.</translation>
    </message>
    <message>
        <source>%1 sea states are too few to hold the rare strong winds: their quotas have %2 % of the wind&apos;s energy, so mean power tends to come out low.</source>
        <translation>%1 états de mer ne suffisent pas à contenir les rares vents forts&#xa0;: leurs quotas portent %2&#xa0;% de l’énergie du vent, et la puissance moyenne tend à être sous-estimée.</translation>
    </message>
    <message>
        <source>The %1-year period is over 5 times the observed years, so its value is far from sure.</source>
        <translation>La période de %1 ans dépasse 5 fois la durée observée&#xa0;: sa valeur est loin d’être sûre.</translation>
    </message>
    <message>
        <source>The long-term wind, with a row for each class of knots and a column for each sector: one table for the year, or one for each month.</source>
        <translation>Le vent à long terme, avec une ligne par classe de nœuds et une colonne par secteur&#xa0;: un tableau pour l’année, ou un par mois.</translation>
    </message>
    <message>
        <source>Comparison with another site</source>
        <translation>Comparaison avec un autre site</translation>
    </message>
    <message>
        <source>The delay with which the two sites agree best is sought in %1.</source>
        <translation>Le décalage qui fait le mieux concorder les deux sites est recherché dans %1.</translation>
    </message>
    <message>
        <source>Lag between two sites</source>
        <translation>Décalage entre deux sites</translation>
    </message>
    <message>
        <source>The sea states of the two sites are set against each other in %1.</source>
        <translation>Les états de mer des deux sites sont confrontés dans %1.</translation>
    </message>
    <message>
        <source>The distributions at the two sites are compared in %1.</source>
        <translation>Les distributions des deux sites sont comparées dans %1.</translation>
    </message>
    <message>
        <source>Agreement of two sites</source>
        <translation>Concordance de deux sites</translation>
    </message>
    <message>
        <source>The other site is used to estimate the effect of the gaps here in %1.</source>
        <translation>L’autre site sert à estimer l’effet des lacunes de celui-ci dans %1.</translation>
    </message>
    <message>
        <source>This site has no wind-matched subset: it needs wind.</source>
        <translation>Ce site n’a pas de sous-ensemble calé sur le vent&#xa0;: il faut des données de vent.</translation>
    </message>
    <message>
        <source>The highest correlation is at the end of the scan: the true lag may be greater, or the times of one site may be wrong.</source>
        <translation>La plus forte corrélation est en bout de balayage&#xa0;: le vrai décalage est peut-être plus grand, ou les heures d’un site sont fausses.</translation>
    </message>
    <message>
        <source>A contour joins the sea states that are as rare as its return period. By direct IFORM, storm peaks are fitted along 72 mixtures of Hs and the square of the other variable, and the contour is the region below all their return values. An anchored contour is scaled so that its top is the return value of Hs.</source>
        <translation>Un contour relie les états de mer aussi rares que sa période de retour. Par l’IFORM directe, les pics de tempête sont ajustés selon 72 combinaisons de Hs et du carré de l’autre variable, et le contour borne la région située sous tous leurs niveaux de retour. Un contour ancré est mis à l’échelle pour que son sommet soit le niveau de retour de Hs.</translation>
    </message>
    <message>
        <source>A structure may suffer most in a sea that is not the highest. The seas that are equally rare are given in %1.</source>
        <translation>Un ouvrage peut souffrir davantage d’une mer qui n’est pas la plus haute. Les mers de même rareté sont données dans %1.</translation>
    </message>
    <message>
        <source>The conditional models are shown in %1.</source>
        <translation>Les modèles conditionnels sont présentés dans %1.</translation>
    </message>
    <message>
        <source>The wind is given as measured, since the height of the anemometer is not known or has changed.</source>
        <translation>Le vent est donné tel que mesuré, car la hauteur de l’anémomètre est inconnue ou a changé.</translation>
    </message>
    <message>
        <source>The conditions to design to are given for each return period in %1.</source>
        <translation>Les conditions de dimensionnement sont données pour chaque période de retour dans %1.</translation>
    </message>
    <message>
        <source>Values for each part of the year are given in %1.</source>
        <translation>Les valeurs de chaque partie de l’année sont données dans %1.</translation>
    </message>
    <message>
        <source>Design values by sector or season</source>
        <translation>Valeurs de dimensionnement par secteur ou par saison</translation>
    </message>
    <message>
        <source>The highest waves would break in the site&apos;s depth, where the laws of heights and crests run high.</source>
        <translation>Les plus hautes vagues déferleraient à la profondeur du site, où les lois des hauteurs et des crêtes surestiment.</translation>
    </message>
    <message>
        <source>Give the tide and surge to have them lowered.</source>
        <translation>Indiquez la marée et la surcote pour qu’elles soient réduites.</translation>
    </message>
    <message>
        <source>An Hs of %1 m can hardly occur in %2 m of water, so the depth or the tide may be wrong.</source>
        <translation>Un Hs de %1 m ne peut guère se produire dans %2 m d’eau&#xa0;: la profondeur ou la marée est peut-être fausse.</translation>
    </message>
    <message>
        <source>%1 of the %2-year sea</source>
        <translation>%1 de la mer à %2 ans</translation>
    </message>
    <message>
        <source>%1-year wave</source>
        <translation>Vague à %1 ans</translation>
    </message>
    <message>
        <source>%1 m, limited by depth</source>
        <translation>%1 m, limitée par la profondeur</translation>
    </message>
    <message>
        <source>%1 m by its law; it breaks at %2 m, before any tide and surge</source>
        <translation>%1 m selon sa loi&#xa0;; elle déferle à %2 m, hors marée et surcote</translation>
    </message>
    <message>
        <source>%1 m high, with a crest of %2 m</source>
        <translation>%1 m de haut, avec une crête de %2 m</translation>
    </message>
    <message>
        <source>The values are composite: one or other of them is passed once in the period</source>
        <translation>Les valeurs sont composites&#xa0;: l’une ou l’autre est dépassée une fois dans la période</translation>
    </message>
    <message>
        <source>The values follow the NORSOK rule</source>
        <translation>Les valeurs suivent la règle NORSOK</translation>
    </message>
    <message>
        <source>The values are each group&apos;s own</source>
        <translation>Les valeurs sont propres à chaque groupe</translation>
    </message>
    <message>
        <source>Values for each sector of the compass are given in %1.</source>
        <translation>Les valeurs de chaque secteur sont données dans %1.</translation>
    </message>
    <message>
        <source>There are under ten storms in each of %1. These are not drawn, and the table gives them the all-round value.</source>
        <translation>Il y a moins de dix tempêtes dans chacun des groupes %1. Ils ne sont pas tracés, et le tableau leur attribue la valeur toutes conditions.</translation>
    </message>
    <message>
        <source>%1 exceeded for 10 % and 1 % of the time</source>
        <translation>%1 dépassé 10&#xa0;% et 1&#xa0;% du temps</translation>
    </message>
    <message>
        <source>The commonest sector is %1° to %2°, with %3 of the time.</source>
        <translation>Le secteur le plus fréquent va de %1° à %2°, pendant %3 du temps.</translation>
    </message>
    <message>
        <source>Waves come most often from the sector %1° to %2°, for %3 of the time.</source>
        <translation>Les vagues viennent le plus souvent du secteur de %1° à %2°, pendant %3 du temps.</translation>
    </message>
    <message>
        <source>The wind blows most often from %1° to %2°, for %3 of the time.</source>
        <translation>Le vent souffle le plus souvent du secteur de %1° à %2°, pendant %3 du temps.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 values of %3 have a direction.</source>
        <translation>Seules %1 des %2 valeurs de %3 ont une direction.</translation>
    </message>
    <message>
        <source>The share of the time spent in each class is shown in %1.</source>
        <translation>La part du temps passée dans chaque classe est présentée dans %1.</translation>
    </message>
    <message>
        <source>The seasons are compared in %1.</source>
        <translation>Les saisons sont comparées dans %1.</translation>
    </message>
    <message>
        <source>The share of the time spent at or below each value is shown in %1.</source>
        <translation>La part du temps passée sous chaque valeur est présentée dans %1.</translation>
    </message>
    <message>
        <source>How often each value is exceeded is shown in %1.</source>
        <translation>La fréquence de dépassement de chaque valeur est présentée dans %1.</translation>
    </message>
    <message>
        <source>The directions are shown in %1.</source>
        <translation>Les directions sont présentées dans %1.</translation>
    </message>
    <message>
        <source>Of these, %1 are consistent with the storms observed.</source>
        <translation>Parmi elles, %1 sont compatibles avec les tempêtes observées.</translation>
    </message>
    <message>
        <source>None is consistent with the storms observed.</source>
        <translation>Aucune n’est compatible avec les tempêtes observées.</translation>
    </message>
    <message>
        <source>One is consistent with the storms observed.</source>
        <translation>Une seule est compatible avec les tempêtes observées.</translation>
    </message>
    <message>
        <source>All are consistent with the storms observed.</source>
        <translation>Toutes sont compatibles avec les tempêtes observées.</translation>
    </message>
    <message>
        <source>There is no Tz to count the waves from, and no number of waves a second is given.</source>
        <translation>Il n’y a pas de Tz pour compter les vagues, et aucun nombre de vagues par seconde n’est donné.</translation>
    </message>
    <message>
        <source>The fits, method by method</source>
        <translation>Les ajustements, méthode par méthode</translation>
    </message>
    <message>
        <source>A return value is exceeded once in its return period, on average. Those to quote, and the storms that they rest on, are given in %1.</source>
        <translation>Un niveau de retour est dépassé en moyenne une fois par période de retour. Les niveaux à retenir, et les tempêtes sur lesquelles ils reposent, sont donnés dans %1.</translation>
    </message>
    <message>
        <source>Recommended return values</source>
        <translation>Niveaux de retour recommandés</translation>
    </message>
    <message>
        <source>As a check, the usual methods are compared in %1.</source>
        <translation>À titre de contrôle, les méthodes usuelles sont comparées dans %1.</translation>
    </message>
    <message>
        <source>Comparison of methods</source>
        <translation>Comparaison des méthodes</translation>
    </message>
    <message>
        <source>The fit of the FT-1 law to all observations is shown in %1.</source>
        <translation>L’ajustement de la loi FT-1 à tous les relevés est présenté dans %1.</translation>
    </message>
    <message>
        <source>The fit of the Weibull law of two parameters is shown in %1.</source>
        <translation>L’ajustement de la loi de Weibull à deux paramètres est présenté dans %1.</translation>
    </message>
    <message>
        <source>The fit of the Weibull law of three parameters is shown in %1.</source>
        <translation>L’ajustement de la loi de Weibull à trois paramètres est présenté dans %1.</translation>
    </message>
    <message>
        <source>The fit of the FT-3 law is shown in %1.</source>
        <translation>L’ajustement de la loi FT-3 est présenté dans %1.</translation>
    </message>
    <message>
        <source>The fits to annual and monthly maxima are shown in %1.</source>
        <translation>Les ajustements aux maxima annuels et mensuels sont présentés dans %1.</translation>
    </message>
    <message>
        <source>The fit to the peaks of storms, and the effect of its threshold, are shown in %1.</source>
        <translation>L’ajustement aux pics de tempête, et l’effet de son seuil, sont présentés dans %1.</translation>
    </message>
    <message>
        <source>The fits to each season, month and year are compared in %1.</source>
        <translation>Les ajustements par saison, par mois et par année sont comparés dans %1.</translation>
    </message>
    <message>
        <source>Fits to parts of the year</source>
        <translation>Ajustements par partie de l’année</translation>
    </message>
    <message>
        <source>The design wave of each method is shown in %1.</source>
        <translation>La vague de projet de chaque méthode est présentée dans %1.</translation>
    </message>
    <message>
        <source>Many heights are rounded, so the %1-year Hs of Weibull-2 jumps from %2 to %3 m as the cut-off reaches %4 m.</source>
        <translation>Beaucoup de hauteurs sont arrondies, si bien que le Hs à %1 ans de Weibull-2 saute de %2 à %3 m quand la coupure atteint %4 m.</translation>
    </message>
    <message>
        <source>A cut-off half way between two rounded values avoids both ends.</source>
        <translation>Une coupure à mi-chemin entre deux valeurs arrondies évite ces deux extrêmes.</translation>
    </message>
    <message>
        <source>Return values from annual and monthly maxima</source>
        <translation>Niveaux de retour d’après les maxima annuels et mensuels</translation>
    </message>
    <message>
        <source>Return values from storm peaks</source>
        <translation>Niveaux de retour d’après les pics de tempête</translation>
    </message>
    <message>
        <source>%1, with its %2</source>
        <translation>%1, avec son %2</translation>
    </message>
    <message>
        <source>Deviation of means (m/s)</source>
        <translation>Écart-type des moyennes (m/s)</translation>
    </message>
    <message>
        <source>Bars reach one standard deviation of the monthly means to each side.</source>
        <translation>Les barres s’étendent d’un écart-type des moyennes mensuelles de chaque côté.</translation>
    </message>
    <message>
        <source>Wind classes</source>
        <translation>Classes de vent</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>Variance</translation>
    </message>
    <message>
        <source>Data return and quality</source>
        <translation>Couverture et qualité des données</translation>
    </message>
    <message>
        <source>Months and years</source>
        <translation>Mois et années</translation>
    </message>
    <message>
        <source>The share of the time for which there are valid data is given in %1.</source>
        <translation>La part du temps couverte par des données valides est donnée dans %1.</translation>
    </message>
    <message>
        <source>Data that are lost more often in storms would make the climate seem mild. This is tested in %1.</source>
        <translation>Des données perdues plus souvent par tempête feraient paraître le climat plus doux. Ce point est examiné dans %1.</translation>
    </message>
    <message>
        <source>The course of the year is shown in %1.</source>
        <translation>L’évolution au fil de l’année est présentée dans %1.</translation>
    </message>
    <message>
        <source>The highest values of each year are shown in %1.</source>
        <translation>Les plus fortes valeurs de chaque année sont présentées dans %1.</translation>
    </message>
    <message>
        <source>The monthly means are examined for a trend in %1.</source>
        <translation>Une tendance des moyennes mensuelles est recherchée dans %1.</translation>
    </message>
    <message>
        <source>The wind while waves were measured is compared with that of the long term in %1.</source>
        <translation>Le vent pendant les mesures de houle est comparé à celui du long terme dans %1.</translation>
    </message>
    <message>
        <source>The strength of the wind through the year is shown in %1.</source>
        <translation>La force du vent au fil de l’année est présentée dans %1.</translation>
    </message>
    <message>
        <source>The statistics of each month are given in %1.</source>
        <translation>Les statistiques de chaque mois sont données dans %1.</translation>
    </message>
    <message>
        <source>Monthly variance of %1</source>
        <translation>Variance mensuelle de %1</translation>
    </message>
    <message>
        <source>Effect of the value given to calms</source>
        <translation>Effet de la valeur attribuée aux calmes</translation>
    </message>
    <message>
        <source>Mean with calms as 0 (m)</source>
        <translation>Moyenne, calmes à 0 (m)</translation>
    </message>
    <message>
        <source>Variance (m²)</source>
        <translation>Variance (m²)</translation>
    </message>
    <message>
        <source>Variance with calms as 0 (m²)</source>
        <translation>Variance, calmes à 0 (m²)</translation>
    </message>
    <message>
        <source>All other results take a calm as %1 m.</source>
        <translation>Tous les autres résultats comptent un calme pour %1 m.</translation>
    </message>
    <message>
        <source>In months with at least 80 % data return, mean %1</source>
        <translation>Dans les mois couverts à 80&#xa0;% au moins, la moyenne de %1</translation>
    </message>
    <message>
        <source>Possible</source>
        <translation>Possibles</translation>
    </message>
    <message>
        <source>Data return by calendar month</source>
        <translation>Couverture par mois de l’année</translation>
    </message>
    <message>
        <source>Data return by recording interval</source>
        <translation>Couverture par intervalle de mesure</translation>
    </message>
    <message>
        <source>Interval (min)</source>
        <translation>Intervalle (min)</translation>
    </message>
    <message>
        <source>An interval need not have been in use for all the time between its first day and its last.</source>
        <translation>Un intervalle n’a pas forcément été en usage tout le temps entre son premier et son dernier jour.</translation>
    </message>
    <message>
        <source>It is lowest in %1, at %2 %, and highest in %3, at %4 %.</source>
        <translation>Elle est la plus faible en %1, avec %2&#xa0;%, et la plus forte en %3, avec %4&#xa0;%.</translation>
    </message>
    <message>
        <source>Wind by month and class of speed</source>
        <translation>Vent par mois et par classe de vitesse</translation>
    </message>
    <message>
        <source>Per cent of each month&apos;s observations. The classes are in knots.</source>
        <translation>Pourcentage des relevés de chaque mois. Les classes sont en nœuds.</translation>
    </message>
    <message>
        <source>Winds by month, speed and sector</source>
        <translation>Vents par mois, vitesse et secteur</translation>
    </message>
    <message>
        <source>Numbers of observations.</source>
        <translation>Nombres de relevés.</translation>
    </message>
    <message>
        <source>The wind never reaches 22 knots.</source>
        <translation>Le vent n’atteint jamais 22 nœuds.</translation>
    </message>
    <message>
        <source>Winds of 22 knots or more are commonest in %1, when they blow for %2 % of the time.</source>
        <translation>Les vents de 22 nœuds ou plus sont les plus fréquents en %1, où ils soufflent %2&#xa0;% du temps.</translation>
    </message>
    <message>
        <source>Deviation of means</source>
        <translation>Écart-type des moyennes</translation>
    </message>
    <message>
        <source>Mean ± deviation</source>
        <translation>Moyenne ± écart-type</translation>
    </message>
    <message>
        <source>In years with at least 80 % data return, the highest %1</source>
        <translation>Dans les années couvertes à 80&#xa0;% au moins, le maximum de %1</translation>
    </message>
    <message>
        <source>A change of instrument or of position can give a trend that is not in the sea.</source>
        <translation>Un changement d’instrument ou de position peut créer une tendance qui n’existe pas en mer.</translation>
    </message>
    <message>
        <source>The times for which each quantity is held are shown in %1.</source>
        <translation>Les périodes couvertes par chaque grandeur sont présentées dans %1.</translation>
    </message>
    <message>
        <source>The position of the site is shown in %1.</source>
        <translation>La position du site est présentée dans %1.</translation>
    </message>
    <message>
        <source>Times covered by the data</source>
        <translation>Périodes couvertes par les données</translation>
    </message>
    <message>
        <source>The spells above each threshold are counted and timed in %1.</source>
        <translation>Le nombre et la durée des épisodes au-dessus de chaque seuil sont donnés dans %1.</translation>
    </message>
    <message>
        <source>How many spells last at least a given time is shown in %1.</source>
        <translation>Le nombre d’épisodes qui atteignent une durée donnée est présenté dans %1.</translation>
    </message>
    <message>
        <source>The single spells are shown in %1.</source>
        <translation>Les épisodes eux-mêmes sont présentés dans %1.</translation>
    </message>
    <message>
        <source>The chance of starting a job without waiting, and the wait to expect, are given in %1.</source>
        <translation>La probabilité de commencer un travail sans attendre, et l’attente à prévoir, sont données dans %1.</translation>
    </message>
    <message>
        <source>The spells at or below each threshold are counted and timed in %1.</source>
        <translation>Le nombre et la durée des épisodes sous chaque seuil sont donnés dans %1.</translation>
    </message>
    <message>
        <source>Least duration (h)</source>
        <translation>Durée minimale (h)</translation>
    </message>
    <message>
        <source>Share of the spells (%)</source>
        <translation>Part des épisodes (%)</translation>
    </message>
    <message>
        <source>Number of spells a year, by least duration</source>
        <translation>Nombre d’épisodes par an, selon la durée minimale</translation>
    </message>
    <message>
        <source>Of the spells with %1, %2 last a day or more, which is %3 a year.</source>
        <translation>Parmi les épisodes où %1, %2 durent un jour ou plus, soit %3 par an.</translation>
    </message>
    <message>
        <source>The power that the waves bring to each metre of crest is given in %1.</source>
        <translation>La puissance que les vagues apportent par mètre de crête est donnée dans %1.</translation>
    </message>
    <message>
        <source>How often each level of power is exceeded is shown in %1.</source>
        <translation>La fréquence de dépassement de chaque niveau de puissance est présentée dans %1.</translation>
    </message>
    <message>
        <source>The seas that bring the energy are shown in %1.</source>
        <translation>Les mers qui apportent l’énergie sont présentées dans %1.</translation>
    </message>
    <message>
        <source>The directions that the energy comes from are shown in %1.</source>
        <translation>Les directions d’où vient l’énergie sont présentées dans %1.</translation>
    </message>
    <message>
        <source>A directional spectrum is shown in %1.</source>
        <translation>Un spectre directionnel est présenté dans %1.</translation>
    </message>
    <message>
        <source>Power by month</source>
        <translation>Puissance par mois</translation>
    </message>
    <message>
        <source>Power by season</source>
        <translation>Puissance par saison</translation>
    </message>
    <message>
        <source>A row&apos;s time opens its record and its numbers draw its spectrum.</source>
        <translation>L’heure d’une ligne ouvre son enregistrement, et ses nombres tracent son spectre.</translation>
    </message>
    <message>
        <source>Tucker&apos;s and Pitt&apos;s corrections compared</source>
        <translation>Comparaison des corrections de Tucker et de Pitt</translation>
    </message>
    <message>
        <source>The sensors are %1 m deep, on a ship of %2 m.</source>
        <translation>Les capteurs sont à %1 m de profondeur, sur un navire de %2 m.</translation>
    </message>
    <message>
        <source>Pitt&apos;s over Tucker&apos;s</source>
        <translation>Rapport de Pitt à Tucker</translation>
    </message>
    <message>
        <source>At %1 Hz this spectrum covers only %2 s at a time, too little for long waves, so Hs and the periods come out low.</source>
        <translation>À %1 Hz, ce spectre ne couvre que %2 s à la fois, trop peu pour les vagues longues&#xa0;: Hs et les périodes sont sous-estimés.</translation>
    </message>
    <message>
        <source>Use the Scilly spectrum, or Welch&apos;s with a longer segment.</source>
        <translation>Utilisez le spectre Scilly, ou celui de Welch avec un segment plus long.</translation>
    </message>
    <message>
        <source>Status: %1.</source>
        <translation>État&#xa0;: %1.</translation>
    </message>
    <message>
        <source>At %1 UTC, Hs is %2 and Tp is %3.</source>
        <translation>Le %1 UTC, Hs vaut %2 et Tp vaut %3.</translation>
    </message>
    <message>
        <source>A sea state can raise more than one test.</source>
        <translation>Un état de mer peut déclencher plusieurs tests.</translation>
    </message>
    <message>
        <source>All %1 sea states are used.</source>
        <translation>Les %1 états de mer sont tous utilisés.</translation>
    </message>
    <message>
        <source>One sea state that the checks found suspect is used, and has not been reviewed.</source>
        <translation>Un état de mer jugé suspect par les contrôles est utilisé, sans avoir été examiné.</translation>
    </message>
    <message>
        <source>%1 sea states that the checks found suspect are used, and have not been reviewed.</source>
        <translation>%1 états de mer jugés suspects par les contrôles sont utilisés, sans avoir été examinés.</translation>
    </message>
    <message>
        <source>List of records</source>
        <translation>Liste des enregistrements</translation>
    </message>
    <message>
        <source>The instruments, and the corrections made to their readings, are given in %1.</source>
        <translation>Les instruments, et les corrections apportées à leurs mesures, sont donnés dans %1.</translation>
    </message>
    <message>
        <source>The outcome of the checks is given in %1.</source>
        <translation>Le résultat des contrôles est donné dans %1.</translation>
    </message>
    <message>
        <source>Every edit and decision is listed in %1. The imported data are kept unchanged.</source>
        <translation>Chaque correction et chaque décision figure dans %1. Les données importées sont conservées telles quelles.</translation>
    </message>
    <message>
        <source>A single record is shown in %1.</source>
        <translation>Un enregistrement est présenté dans %1.</translation>
    </message>
    <message>
        <source>Spectral parameters</source>
        <translation>Paramètres spectraux</translation>
    </message>
    <message>
        <source>The results of each record are listed in %1.</source>
        <translation>Les résultats de chaque enregistrement figurent dans %1.</translation>
    </message>
    <message>
        <source>Commonest class</source>
        <translation>Classe la plus fréquente</translation>
    </message>
    <message>
        <source>The commonest classes in each season</source>
        <translation>Les classes les plus fréquentes de chaque saison</translation>
    </message>
    <message>
        <source>Jointly, %1 up to</source>
        <translation>Conjointement, %1 jusqu’à</translation>
    </message>
    <message>
        <source>Alone, %1 up to</source>
        <translation>Séparément, %1 jusqu’à</translation>
    </message>
    <message>
        <source>The joint mode is the fullest cell of the scatter diagram. A mode alone is that of one histogram.</source>
        <translation>Le mode conjoint est la case la plus remplie du diagramme de dispersion. Un mode pris séparément est celui d’un seul histogramme.</translation>
    </message>
    <message>
        <source>%1 and %2 in %3</source>
        <translation>%1 et %2 (%3)</translation>
    </message>
    <message>
        <source>The commonest class is %1.</source>
        <translation>La classe la plus fréquente est %1.</translation>
    </message>
    <message>
        <source>Scatter in detail</source>
        <translation>Diagrammes de dispersion en détail</translation>
    </message>
    <message>
        <source>Scatter diagram: %1</source>
        <translation>Diagramme de dispersion&#xa0;: %1</translation>
    </message>
    <message>
        <source>How often each pair of classes occurs together is shown in %1.</source>
        <translation>La fréquence de chaque couple de classes est présentée dans %1.</translation>
    </message>
    <message>
        <source>The months are compared in %1.</source>
        <translation>Les mois sont comparés dans %1.</translation>
    </message>
    <message>
        <source>The sectors are compared in %1.</source>
        <translation>Les secteurs sont comparés dans %1.</translation>
    </message>
    <message>
        <source>Matrix of %1 and %2</source>
        <translation>Matrice de %1 et %2</translation>
    </message>
    <message>
        <source>%1. Across: the upper limit of each class of %2.</source>
        <translation>%1. En colonnes&#xa0;: la borne supérieure de chaque classe de %2.</translation>
    </message>
    <message>
        <source>Year by year</source>
        <translation>Année par année</translation>
    </message>
    <message>
        <source>The whole series is shown in %1.</source>
        <translation>La série entière est présentée dans %1.</translation>
    </message>
    <message>
        <source>The series is drawn at a larger scale in %1.</source>
        <translation>La série est tracée à plus grande échelle dans %1.</translation>
    </message>
    <message>
        <source>The quantities that the data hold are set out in %1.</source>
        <translation>Les grandeurs que contiennent les données sont détaillées dans %1.</translation>
    </message>
    <message>
        <source>The further quantities are shown in %1.</source>
        <translation>Les autres grandeurs sont présentées dans %1.</translation>
    </message>
    <message>
        <source>A click on a point or a double click under Pick swaps the pick; doing so again takes it back.</source>
        <translation>Un clic sur un point ou un double clic sous Choix remplace le choix&#xa0;; recommencer l’annule.</translation>
    </message>
    <message>
        <source>The weights are counts of sea states, whose mean power is %1; weighted by month it is %2.</source>
        <translation>Les poids sont des nombres d’états de mer, dont la puissance moyenne est de %1&#xa0;; pondérée par mois, elle est de %2.</translation>
    </message>
    <message>
        <source>A set chosen from the wind-matched subset is free of this bias.</source>
        <translation>Un jeu choisi dans le sous-ensemble calé sur le vent échappe à ce biais.</translation>
    </message>
    <message>
        <source>The efficiency is that of a device 1 m wide, since its width is not known.</source>
        <translation>Le rendement est celui d’un dispositif large de 1 m, car sa largeur n’est pas connue.</translation>
    </message>
    <message>
        <source>Members of the sets</source>
        <translation>Membres des jeux</translation>
    </message>
    <message>
        <source>A subset of the sea states was drawn to match the long-term wind. It is compared with the whole in %1.</source>
        <translation>Un sous-ensemble des états de mer a été tiré pour reproduire le vent à long terme. Il est comparé à l’ensemble dans %1.</translation>
    </message>
    <message>
        <source>The winds that the subset is to match are given in %1.</source>
        <translation>Les vents que le sous-ensemble doit reproduire sont donnés dans %1.</translation>
    </message>
    <message>
        <source>The members of the subset are given in %1.</source>
        <translation>Les membres du sous-ensemble sont donnés dans %1.</translation>
    </message>
    <message>
        <source>A small set of seas was chosen for testing a device. It is described in %1.</source>
        <translation>Un petit jeu de mers a été choisi pour l’essai d’un dispositif. Il est décrit dans %1.</translation>
    </message>
    <message>
        <source>The spectra of the test set are shown in %1.</source>
        <translation>Les spectres du jeu d’essai sont présentés dans %1.</translation>
    </message>
    <message>
        <source>The device&apos;s output is estimated in %1.</source>
        <translation>La production du dispositif est estimée dans %1.</translation>
    </message>
    <message>
        <source>Left out, by class</source>
        <translation>Écartés, par classe</translation>
    </message>
    <message>
        <source>Symbols</source>
        <translation>Symboles</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>See %1.</source>
        <translation>Voir %1.</translation>
    </message>
    <message>
        <source>Settings. %1</source>
        <translation>Réglages. %1</translation>
    </message>
    <message>
        <source>The symbols are explained in %1.</source>
        <translation>Les symboles sont expliqués dans %1.</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Références</translation>
    </message>
    <message>
        <source>that of the template</source>
        <translation>celui du modèle</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>The number of the report or of the job, for the title page.</source>
        <translation>Le numéro du rapport ou de l’affaire, pour la page de titre.</translation>
    </message>
    <message>
        <source>Date of issue</source>
        <translation>Date d’émission</translation>
    </message>
    <message>
        <source>For the title page, as it is to be printed.</source>
        <translation>Pour la page de titre, telle qu’elle doit être imprimée.</translation>
    </message>
    <message>
        <source>today</source>
        <translation>aujourd’hui</translation>
    </message>
    <message>
        <source>Only the first %1 of %2 rows are printed.</source>
        <translation>Seules les %1 premières lignes sur %2 sont imprimées.</translation>
    </message>
    <message>
        <source>The numbers under your own text for &quot;%1&quot; have changed. The results now say: %2</source>
        <translation>Les nombres sur lesquels repose votre texte pour «&#xa0;%1&#xa0;» ont changé. Les résultats disent maintenant&#xa0;: %2</translation>
    </message>
    <message>
        <source>cannot be read (%1).</source>
        <translation>ne peut pas être lu (%1).</translation>
    </message>
    <message>
        <source>is not a saved layout of a report, or is damaged.</source>
        <translation>n’est pas un plan de rapport enregistré, ou est endommagé.</translation>
    </message>
    <message>
        <source>cannot be read as a picture (%1). PNG and JPEG can.</source>
        <translation>ne peut pas être lu comme une image (%1). Les formats PNG et JPEG le peuvent.</translation>
    </message>
    <message>
        <source>Figure %1</source>
        <translation>la figure %1</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>le tableau %1</translation>
    </message>
    <message>
        <source>Figures %1 and %2</source>
        <translation>les figures %1 et %2</translation>
    </message>
    <message>
        <source>Tables %1 and %2</source>
        <translation>les tableaux %1 et %2</translation>
    </message>
    <message>
        <source>Figures %1 to %2</source>
        <translation>les figures %1 à %2</translation>
    </message>
    <message>
        <source>Tables %1 to %2</source>
        <translation>les tableaux %1 à %2</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Wave climate</source>
        <translation>Climat de houle</translation>
    </message>
    <message>
        <source>Survey data</source>
        <translation>Données de campagne</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>What the report holds, in place of the items that the project keeps.</source>
        <translation>Ce que contient le rapport, à la place des éléments conservés dans le projet.</translation>
    </message>
    <message>
        <source>Design criteria report</source>
        <translation>Rapport de critères de dimensionnement</translation>
    </message>
    <message>
        <source>Survey data report</source>
        <translation>Rapport de campagne de mesures</translation>
    </message>
    <message>
        <source>Wave energy report</source>
        <translation>Rapport de ressource houlomotrice</translation>
    </message>
    <message>
        <source>What follows is for %1.</source>
        <translation>Ce qui suit vaut pour %1.</translation>
    </message>
    <message>
        <source>The water is %1 m deep; the position is not known.</source>
        <translation>La profondeur est de %1 m&#xa0;; la position n’est pas connue.</translation>
    </message>
    <message>
        <source>Neither the position of the site nor its depth is known.</source>
        <translation>Ni la position du site ni sa profondeur ne sont connues.</translation>
    </message>
    <message>
        <source>The site lies at %1, in %2 m of water.</source>
        <translation>Le site se trouve par %1, dans %2 m d’eau.</translation>
    </message>
    <message>
        <source>The site lies at %1; its depth is not known.</source>
        <translation>Le site se trouve par %1&#xa0;; sa profondeur n’est pas connue.</translation>
    </message>
    <message>
        <source>Each sea state was worked out from a spectrum.</source>
        <translation>Chaque état de mer a été calculé à partir d’un spectre.</translation>
    </message>
    <message>
        <source>The sea states were supplied as statistics, without records or spectra.</source>
        <translation>Les états de mer ont été fournis sous forme de statistiques, sans enregistrements ni spectres.</translation>
    </message>
    <message>
        <source>The sea states come from several kinds of data (records: %1; spectra: %2; tables: %3).</source>
        <translation>Les états de mer viennent de plusieurs sortes de données (enregistrements&#xa0;: %1&#xa0;; spectres&#xa0;: %2&#xa0;; tableaux&#xa0;: %3).</translation>
    </message>
    <message>
        <source>The measurements were made with: %1.</source>
        <translation>Les mesures ont été faites avec&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The files are of this kind: %1.</source>
        <translation>Les fichiers sont de ce type&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The first record lasts %1, with %2 samples at %3 Hz.</source>
        <translation>Le premier enregistrement dure %1, avec %2 échantillons à %3 Hz.</translation>
    </message>
    <message>
        <source>Source files, by delivery</source>
        <translation>Fichiers sources, par livraison</translation>
    </message>
    <message>
        <source>A row&apos;s checksum is that of the checksums of its files, sorted and written one to a line.</source>
        <translation>L’empreinte d’une ligne est celle des empreintes de ses fichiers, triées et écrites une par ligne.</translation>
    </message>
    <message>
        <source>The extent of the data is given in %1.</source>
        <translation>L’étendue des données est donnée dans %1.</translation>
    </message>
    <message>
        <source>The files that the results come from, and how they were read, are given in %1.</source>
        <translation>Les fichiers d’où viennent les résultats, et la façon dont ils ont été lus, sont donnés dans %1.</translation>
    </message>
    <message>
        <source>There are no valid data from %1 to report.</source>
        <translation>Il n’y a aucune donnée valide à présenter pour %1.</translation>
    </message>
    <message>
        <source>This report describes the conditions at %1</source>
        <translation>Ce rapport décrit les conditions au site %1</translation>
    </message>
    <message>
        <source>This report describes the waves at %1</source>
        <translation>Ce rapport décrit la houle au site %1</translation>
    </message>
    <message>
        <source>%1 on %2.</source>
        <translation>%1, le %2.</translation>
    </message>
    <message>
        <source>%1 from %2 to %3.</source>
        <translation>%1, du %2 au %3.</translation>
    </message>
    <message>
        <source>It is limited to: %1.</source>
        <translation>Il se limite à&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Section</translation>
    </message>
    <message>
        <source>The key results are given in %1.</source>
        <translation>Les résultats clés sont donnés dans %1.</translation>
    </message>
    <message>
        <source>The site and the key results are given in %1.</source>
        <translation>Le site et les résultats clés sont donnés dans %1.</translation>
    </message>
    <message>
        <source>The data do not support these sections, which are left out: %1.</source>
        <translation>Les données ne permettent pas d’établir ces sections, qui sont omises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Main cautions</source>
        <translation>Principales réserves</translation>
    </message>
    <message>
        <source>mean height of the highest third of the waves</source>
        <translation>hauteur moyenne du tiers des plus hautes vagues</translation>
    </message>
    <message>
        <source>mean height of the highest tenth of the waves</source>
        <translation>hauteur moyenne du dixième des plus hautes vagues</translation>
    </message>
    <message>
        <source>mean period, m0/m1 of the spectrum</source>
        <translation>période moyenne, m0/m1 du spectre</translation>
    </message>
    <message>
        <source>inverse first-order reliability method</source>
        <translation>méthode inverse de fiabilité du premier ordre</translation>
    </message>
    <message>
        <source>Fisher-Tippett law of type I, or Gumbel law</source>
        <translation>loi de Fisher-Tippett de type I, ou loi de Gumbel</translation>
    </message>
    <message>
        <source>Fisher-Tippett law of type III, which has an upper bound</source>
        <translation>loi de Fisher-Tippett de type III, bornée supérieurement</translation>
    </message>
    <message>
        <source>Coordinated Universal Time</source>
        <translation>temps universel coordonné</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 jours</translation>
    </message>
    <message>
        <source>The results say</source>
        <translation>Les résultats disent</translation>
    </message>
    <message>
        <source>&amp;Follow the Data</source>
        <translation>&amp;Suivre les données</translation>
    </message>
    <message>
        <source>Choosing a template replaces the items below. Undo brings them back.</source>
        <translation>Choisir un modèle remplace les éléments ci-dessous. Annuler les rétablit.</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>P&amp;lan</translation>
    </message>
    <message>
        <source>Save for Other Sites…</source>
        <translation>Enregistrer pour d’autres sites…</translation>
    </message>
    <message>
        <source>Use a Saved Layout…</source>
        <translation>Utiliser un plan enregistré…</translation>
    </message>
    <message>
        <source>Save for W&amp;ord…</source>
        <translation>Enregistrer pour W&amp;ord…</translation>
    </message>
    <message>
        <source>Figures and Tables…</source>
        <translation>Figures et tableaux…</translation>
    </message>
    <message>
        <source>Add a Logo…</source>
        <translation>Ajouter un logo…</translation>
    </message>
    <message>
        <source>Remove the Logo</source>
        <translation>Retirer le logo</translation>
    </message>
    <message>
        <source>Left out.</source>
        <translation>Omis.</translation>
    </message>
    <message>
        <source>The numbers under your own text have changed. Edit it before you send the report: %1.</source>
        <translation>Les nombres sur lesquels repose votre texte ont changé. Modifiez-le avant d’envoyer le rapport&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Choose a Template</source>
        <translation>Choisir un modèle</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Change the Logo</source>
        <translation>Changer le logo</translation>
    </message>
    <message>
        <source>Save the Layout</source>
        <translation>Enregistrer le plan</translation>
    </message>
    <message>
        <source>Use a Saved Layout</source>
        <translation>Utiliser un plan enregistré</translation>
    </message>
    <message>
        <source>The checksums show whether a file is the one that was used.</source>
        <translation>Les empreintes permettent de vérifier qu’un fichier est bien celui qui a servi.</translation>
    </message>
    <message>
        <source>The calculations were made with Spindrift %1.</source>
        <translation>Les calculs ont été faits avec Spindrift %1.</translation>
    </message>
    <message>
        <source>A SWAN file has one set of frequencies, but the spectrum of %1 reaches beyond those of the others. Export their times separately.</source>
        <translation>Un fichier SWAN n’a qu’un jeu de fréquences, mais le spectre du %1 dépasse celles des autres. Exportez leurs périodes séparément.</translation>
    </message>
    <message>
        <source>The spectra have no directions, so they cannot be written in two dimensions. A name that ends in .sp1 gives them in one.</source>
        <translation>Les spectres n’ont pas de directions et ne peuvent pas être écrits en deux dimensions. Un nom terminé par .sp1 les donne en une seule.</translation>
    </message>
    <message>
        <source>There are no spectra that count to export.</source>
        <translation>Il n’y a aucun spectre utilisé à exporter.</translation>
    </message>
    <message>
        <source>Sea states left out because they have no spectrum: %1.</source>
        <translation>États de mer écartés faute de spectre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Spectra written in one dimension without directions, which SWAN needs at a boundary: %1.</source>
        <translation>Spectres écrits en une dimension, sans les directions dont SWAN a besoin à une frontière&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Spectra left out because they have no directions: %1.</source>
        <translation>Spectres écartés faute de directions&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Spectra moved to the frequencies of the others, which keeps Hs but may shift the periods: %1.</source>
        <translation>Spectres ramenés aux fréquences des autres, ce qui conserve Hs mais peut décaler les périodes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The spread over directions is an estimate, by maximum entropy.</source>
        <translation>La répartition en direction est une estimation, par maximum d’entropie.</translation>
    </message>
    <message>
        <source>The site has no position, so the file puts it at x = 0, y = 0.</source>
        <translation>Le site n’a pas de position&#xa0;: le fichier le place en x = 0, y = 0.</translation>
    </message>
    <message>
        <source>at %1 Hz</source>
        <translation>à %1 Hz</translation>
    </message>
    <message>
        <source>by wave age</source>
        <translation>selon l’âge des vagues</translation>
    </message>
    <message>
        <source>by the watershed method</source>
        <translation>par la méthode des bassins versants</translation>
    </message>
    <message>
        <source>at the frequency that the file gives</source>
        <translation>à la fréquence que donne le fichier</translation>
    </message>
    <message>
        <source>by steepness</source>
        <translation>selon la cambrure</translation>
    </message>
    <message>
        <source>The file&apos;s own</source>
        <translation>Celle du fichier</translation>
    </message>
    <message>
        <source>%1 (spectra: %2)</source>
        <translation>%1 (spectres&#xa0;: %2)</translation>
    </message>
    <message>
        <source>Sea and swell are split %1.</source>
        <translation>La mer du vent et la houle sont séparées %1.</translation>
    </message>
    <message>
        <source>There is no wind to guide the split.</source>
        <translation>Aucun vent ne guide la séparation.</translation>
    </message>
    <message>
        <source>There is no wind to guide the split of %1 of the %2 spectra.</source>
        <translation>Aucun vent ne guide la séparation de %1 des %2 spectres.</translation>
    </message>
    <message>
        <source>Without wind, swell is easily taken for sea and can come out much too low.</source>
        <translation>Sans vent, la houle est facilement prise pour de la mer du vent et peut être très sous-estimée.</translation>
    </message>
    <message>
        <source>The method that was asked for lacks its wind or its directions in %1 of the %2 spectra, which are split another way.</source>
        <translation>La méthode demandée manque de vent ou de directions pour %1 des %2 spectres, qui sont séparés autrement.</translation>
    </message>
    <message>
        <source>The wind is not of one known height, and is taken for that at 10 m.</source>
        <translation>Le vent n’a pas une hauteur unique et connue&#xa0;; il est pris pour celui à 10 m.</translation>
    </message>
    <message>
        <source>Only %1 years were observed. Values from under ten years are often too low, so design to the upper limit, where there is one.</source>
        <translation>La durée observée n’est que de %1 ans. Les valeurs tirées de moins de dix ans sont souvent trop basses&#xa0;: dimensionnez à la borne supérieure, quand elle existe.</translation>
    </message>
    <message>
        <source>--burst-interval needs --burst-samples.</source>
        <translation>--burst-interval exige --burst-samples.</translation>
    </message>
    <message>
        <source>Give either --burst-samples or --record-minutes.</source>
        <translation>Donnez soit --burst-samples, soit --record-minutes.</translation>
    </message>
    <message>
        <source>--air-pressure takes 500 to 1100 hPa, 0 for a gauge pressure, or a barometer&apos;s file, not &quot;%1&quot;.</source>
        <translation>--air-pressure accepte 500 à 1100 hPa, 0 pour une pression relative, ou le fichier d’un baromètre, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Sensor above the bed</source>
        <translation>Capteur au-dessus du fond</translation>
    </message>
    <message>
        <source>The height of a pressure sensor. Records of pressure cannot be read without it.</source>
        <translation>La hauteur d’un capteur de pression. Sans elle, les enregistrements de pression ne peuvent pas être lus.</translation>
    </message>
    <message>
        <source>Air pressure (hPa or file)</source>
        <translation>Pression de l’air (hPa ou fichier)</translation>
    </message>
    <message>
        <source>What to subtract from an absolute pressure: a constant in hPa, or the file of a barometer&apos;s times and readings. 0 says that the air is already removed.</source>
        <translation>Ce qu’il faut retrancher d’une pression absolue&#xa0;: une constante en hPa, ou le fichier des heures et des relevés d’un baromètre. 0 signifie que l’air est déjà retranché.</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>supposée</translation>
    </message>
    <message>
        <source>Sensor&apos;s offset</source>
        <translation>Décalage du capteur</translation>
    </message>
    <message>
        <source>By how much a pressure sensor reads too high, as found while it is in air.</source>
        <translation>De combien un capteur de pression surestime, d’après ses mesures dans l’air.</translation>
    </message>
    <message>
        <source>Samples in a burst</source>
        <translation>Échantillons par rafale</translation>
    </message>
    <message>
        <source>Of a file of pressure without times. Each burst becomes a record.</source>
        <translation>D’un fichier de pression sans heures. Chaque rafale devient un enregistrement.</translation>
    </message>
    <message>
        <source>no bursts</source>
        <translation>pas de rafales</translation>
    </message>
    <message>
        <source>Time between bursts</source>
        <translation>Temps entre rafales</translation>
    </message>
    <message>
        <source>From the start of one such burst to the start of the next.</source>
        <translation>Du début d’une telle rafale au début de la suivante.</translation>
    </message>
    <message>
        <source>no pause</source>
        <translation>sans pause</translation>
    </message>
    <message>
        <source>Pressure: in air under a head of</source>
        <translation>Pression&#xa0;: dans l’air sous une charge de</translation>
    </message>
    <message>
        <source>Pressure: cut off where K is under</source>
        <translation>Pression&#xa0;: coupure là où K est sous</translation>
    </message>
    <message>
        <source>K is the share of a wave that a pressure sensor feels. A lower limit keeps shorter waves, and more noise.</source>
        <translation>K est la part d’une vague que ressent un capteur de pression. Une limite plus basse garde des vagues plus courtes, et plus de bruit.</translation>
    </message>
    <message>
        <source>Split by</source>
        <translation>Séparation</translation>
    </message>
    <message>
        <source>Steepness</source>
        <translation>Cambrure</translation>
    </message>
    <message>
        <source>A fixed frequency</source>
        <translation>Une fréquence fixe</translation>
    </message>
    <message>
        <source>Wave age</source>
        <translation>Âge des vagues</translation>
    </message>
    <message>
        <source>Watershed</source>
        <translation>Bassins versants</translation>
    </message>
    <message>
        <source>How sea is told from swell. Left empty: the watershed where there are directions and wind, or else the file&apos;s own split, or else steepness.</source>
        <translation>Comment la mer du vent est distinguée de la houle. Vide&#xa0;: les bassins versants s’il y a des directions et du vent, sinon la séparation du fichier, sinon la cambrure.</translation>
    </message>
    <message>
        <source>Fixed frequency</source>
        <translation>Fréquence fixe</translation>
    </message>
    <message>
        <source>For the split at a fixed frequency: swell lies below it.</source>
        <translation>Pour la séparation à fréquence fixe&#xa0;: la houle est en dessous.</translation>
    </message>
    <message>
        <source>The depth is not known, so deep water is assumed. In shallower water, crests are higher and waves may break.</source>
        <translation>La profondeur n’est pas connue&#xa0;: l’eau est supposée profonde. En eau moins profonde, les crêtes sont plus hautes et les vagues peuvent déferler.</translation>
    </message>
    <message>
        <source>Generalised Pareto laws are fitted to the storm peaks above the 99, 99.5, 99.8 and 99.9 percentiles. Each law is weighted by its likelihood, and by a prior that keeps its shape near zero. The recommended value is the median of all their return values, and the interval is taken from their spread.</source>
        <translation>Des lois de Pareto généralisées sont ajustées aux pics de tempête au-dessus des centiles 99, 99.5, 99.8 et 99.9. Chaque loi est pondérée par sa vraisemblance, et par un a priori qui maintient sa forme près de zéro. La valeur recommandée est la médiane de tous leurs niveaux de retour, et l’intervalle vient de leur dispersion.</translation>
    </message>
    <message>
        <source>No spell with %1 lasts a day.</source>
        <translation>Aucun épisode où %1 ne dure un jour.</translation>
    </message>
    <message>
        <source>Spectral width</source>
        <translation>Largeur spectrale</translation>
    </message>
    <message>
        <source>Directionality</source>
        <translation>Directionnalité</translation>
    </message>
    <message>
        <source>Power from (°)</source>
        <translation>Direction de la puissance (°)</translation>
    </message>
    <message>
        <source>Each sea state</source>
        <translation>Chaque état de mer</translation>
    </message>
    <message>
        <source>Means of the resource parameters</source>
        <translation>Moyennes des paramètres de la ressource</translation>
    </message>
    <message>
        <source>The direction is that in which the mean power is greatest, and is followed by the directionality of that mean.</source>
        <translation>La direction est celle où la puissance moyenne est la plus forte&#xa0;; elle est suivie de la directionnalité de cette moyenne.</translation>
    </message>
    <message>
        <source>Spread of the resource parameters</source>
        <translation>Dispersion des paramètres de la ressource</translation>
    </message>
    <message>
        <source>Spread by month</source>
        <translation>Dispersion par mois</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Écart-type</translation>
    </message>
    <message>
        <source>The resource parameters by month</source>
        <translation>Les paramètres de la ressource par mois</translation>
    </message>
    <message>
        <source>For 80 % of the time the power is between %1 and %2.</source>
        <translation>Pendant 80&#xa0;% du temps, la puissance est comprise entre %1 et %2.</translation>
    </message>
    <message>
        <source>A line that faces %1° takes the most, which is %2 of it.</source>
        <translation>Une ligne orientée face au %1° en reçoit le plus, soit %2.</translation>
    </message>
    <message>
        <source>The data cover only %1. A resource assessment needs ten years or more.</source>
        <translation>Les données ne couvrent que %1. Une évaluation de la ressource exige dix ans ou plus.</translation>
    </message>
    <message>
        <source>There are no spectra, so the spectral width and the direction of power are not known.</source>
        <translation>Il n’y a pas de spectres&#xa0;: la largeur spectrale et la direction de la puissance ne sont pas connues.</translation>
    </message>
    <message>
        <source>The spectral width and the direction of power are of the %1 sea states that have a spectrum.</source>
        <translation>La largeur spectrale et la direction de la puissance sont celles des %1 états de mer dotés d’un spectre.</translation>
    </message>
    <message>
        <source>The parameters are those named in IEC TS 62600-101, with no claim of compliance. The spectral width is √(m0 m(−2)/m(−1)² − 1). The power that crosses a line is worked out for each whole degree that the line may face. The direction of power is where that is greatest, and the directionality is its share of the whole power.</source>
        <translation>Les paramètres sont ceux que nomme la spécification IEC TS 62600-101, sans prétention de conformité. La largeur spectrale est √(m0 m(−2)/m(−1)² − 1). La puissance qui traverse une ligne est calculée pour chaque orientation, au degré près. La direction de la puissance est celle où elle est la plus forte, et la directionnalité est sa part de la puissance totale.</translation>
    </message>
    <message>
        <source>Resource parameters</source>
        <translation>Paramètres de la ressource</translation>
    </message>
    <message>
        <source>The six parameters of the resource are given for each month and for the year in %1.</source>
        <translation>Les six paramètres de la ressource sont donnés pour chaque mois et pour l’année dans %1.</translation>
    </message>
    <message>
        <source>The mean of all the spectra, and the power that it brings, are shown in %1.</source>
        <translation>La moyenne de tous les spectres, et la puissance qu’elle apporte, sont présentées dans %1.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Surface</translation>
    </message>
    <message>
        <source>At the sensor</source>
        <translation>Au capteur</translation>
    </message>
    <message>
        <source>Cut-off, K ≥ %1</source>
        <translation>Coupure, K ≥ %1</translation>
    </message>
    <message>
        <source>The pressure sensor was out of the water.</source>
        <translation>Le capteur de pression était hors de l’eau.</translation>
    </message>
    <message>
        <source>From pressure %1 above the bed in %2 of water, cut off at %3, where K is %4.</source>
        <translation>D’après la pression à %1 du fond dans %2 d’eau, coupée à %3, où K vaut %4.</translation>
    </message>
    <message>
        <source>With a tail for the shorter waves, Hs would be about %1 and Tz %2.</source>
        <translation>Avec une queue pour les vagues plus courtes, Hs vaudrait environ %1 et Tz %2.</translation>
    </message>
    <message>
        <source>Waves were worked out from bottom pressure by linear theory: each frequency was divided by K = cosh(kz)/cosh(kh), where k is its wave number, z the sensor&apos;s height above the bed and h the record&apos;s mean depth. Short waves, for which K is under %1, are left out and no tail is added, so heights are somewhat low and Tz is long.</source>
        <translation>Les vagues ont été déduites de la pression au fond par la théorie linéaire&#xa0;: chaque fréquence a été divisée par K = cosh(kz)/cosh(kh), où k est son nombre d’onde, z la hauteur du capteur au-dessus du fond et h la profondeur moyenne de l’enregistrement. Les vagues courtes, pour lesquelles K est sous %1, sont écartées et aucune queue n’est ajoutée&#xa0;: les hauteurs sont un peu faibles et Tz est long.</translation>
    </message>
    <message>
        <source>Head over the sensor (m)</source>
        <translation>Charge au-dessus du capteur (m)</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Each observation is weighted by its recording interval, and each calendar month is then scaled to its days, which removes the effect of changes of interval and of data lost in one season. Classes include their upper limit.</source>
        <translation>Chaque relevé est pondéré par son intervalle de mesure, puis chaque mois de l’année est ramené à son nombre de jours, ce qui supprime l’effet des changements d’intervalle et des données perdues en une saison. Les classes incluent leur borne supérieure.</translation>
    </message>
    <message>
        <source>Eight spectra in ten</source>
        <translation>Huit spectres sur dix</translation>
    </message>
    <message>
        <source>JONSWAP&apos;s gamma, and the misfit of each shape, by class of Hs</source>
        <translation>Gamma de JONSWAP, et écart de chaque forme, par classe de Hs</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Median misfit</source>
        <translation>Écart médian</translation>
    </message>
    <message>
        <source>Fitted shapes by class of Hs</source>
        <translation>Formes ajustées par classe de Hs</translation>
    </message>
    <message>
        <source>Median gamma</source>
        <translation>Gamma médian</translation>
    </message>
    <message>
        <source>The last three columns are median misfits, of up to %1 spectra spread through each class.</source>
        <translation>Les trois dernières colonnes sont des écarts médians, sur %1 spectres au plus répartis dans chaque classe.</translation>
    </message>
    <message>
        <source>The spectra have too few bands for a fit.</source>
        <translation>Les spectres ont trop peu de bandes pour un ajustement.</translation>
    </message>
    <message>
        <source>JONSWAP&apos;s gamma has a median of %1.</source>
        <translation>Le gamma de JONSWAP a une médiane de %1.</translation>
    </message>
    <message>
        <source>In the highest class with ten spectra or more, an Hs of %1, it is %2.</source>
        <translation>Dans la plus haute classe qui compte au moins dix spectres, soit un Hs de %1, elle est de %2.</translation>
    </message>
    <message>
        <source>Mean spectra by class of Hs</source>
        <translation>Spectres moyens par classe de Hs</translation>
    </message>
    <message>
        <source>Mean spectra by season</source>
        <translation>Spectres moyens par saison</translation>
    </message>
    <message>
        <source>Mean spectra by sector</source>
        <translation>Spectres moyens par secteur</translation>
    </message>
    <message>
        <source>The values are those of each mean spectrum, which is broader than most single ones.</source>
        <translation>Les valeurs sont celles de chaque spectre moyen, qui est plus large que la plupart des spectres isolés.</translation>
    </message>
    <message>
        <source>The peak of the mean spectrum is at a period of %1.</source>
        <translation>Le pic du spectre moyen est à une période de %1.</translation>
    </message>
    <message>
        <source>The peak period of the mean spectra runs from %1 (%2) to %3 (%4).</source>
        <translation>La période de pic des spectres moyens va de %1 (%2) à %3 (%4).</translation>
    </message>
    <message>
        <source>Parts of the spectrum</source>
        <translation>Parties du spectre</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Partie</translation>
    </message>
    <message>
        <source>Power (%)</source>
        <translation>Puissance (%)</translation>
    </message>
    <message>
        <source>Wind sea</source>
        <translation>Mer du vent</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Houle</translation>
    </message>
    <message>
        <source>Swell %1</source>
        <translation>Houle %1</translation>
    </message>
    <message>
        <source>Fitted shapes</source>
        <translation>Formes ajustées</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>The two peaks of Ochi-Hubble are not sea and swell.</source>
        <translation>Les deux pics d’Ochi-Hubble ne sont pas la mer du vent et la houle.</translation>
    </message>
    <message>
        <source>The wind is %1, from %2°.</source>
        <translation>Le vent est de %1, venant du %2°.</translation>
    </message>
    <message>
        <source>The wind is %1.</source>
        <translation>Le vent est de %1.</translation>
    </message>
    <message>
        <source>Spectrum of %1 UTC</source>
        <translation>Spectre du %1 UTC</translation>
    </message>
    <message>
        <source>Directions are where waves come from.</source>
        <translation>Les directions sont celles d’où viennent les vagues.</translation>
    </message>
    <message>
        <source>Directions are where waves come from, by maximum entropy, which can split one peak in two.</source>
        <translation>Les directions sont celles d’où viennent les vagues, par maximum d’entropie, ce qui peut dédoubler un pic.</translation>
    </message>
    <message>
        <source>At %1 UTC, Hs is %2: a swell of %3 and a wind sea of %4.</source>
        <translation>Le %1 UTC, Hs vaut %2&#xa0;: une houle de %3 et une mer du vent de %4.</translation>
    </message>
    <message>
        <source>Sea and swell</source>
        <translation>Mer du vent et houle</translation>
    </message>
    <message>
        <source>Split (Hz)</source>
        <translation>Séparation (Hz)</translation>
    </message>
    <message>
        <source>Mean Tp (s)</source>
        <translation>Tp moyenne (s)</translation>
    </message>
    <message>
        <source>The higher part (% of time)</source>
        <translation>Partie la plus haute (% du temps)</translation>
    </message>
    <message>
        <source>Swell brings %1 of the power. The mean Hs of swell and of wind sea are %2.</source>
        <translation>La houle apporte %1 de la puissance. Les Hs moyens de la houle et de la mer du vent sont de %2.</translation>
    </message>
    <message>
        <source>Mean Hs of swell and of wind sea</source>
        <translation>Hs moyen de la houle et de la mer du vent</translation>
    </message>
    <message>
        <source>Only %1 of the %2 sea states have a spectrum, and the results are of those alone.</source>
        <translation>Seuls %1 des %2 états de mer ont un spectre, et les résultats ne portent que sur eux.</translation>
    </message>
    <message>
        <source>By steepness, swell lies below 0.75 times the frequency above which the sea is steepest, a split that is at least 1.125/U10 and at most 0.25 Hz, where U10 is the wind at 10 m. By wave age, sea is what travels slower than 1.7 times the wind along it. The watershed parts the directional spectrum into basins, one for each peak, and those with over a third of their variance in that region make the sea. The variances of the parts sum to the whole.</source>
        <translation>Selon la cambrure, la houle se trouve sous 0.75 fois la fréquence au-dessus de laquelle la mer est la plus cambrée, cette séparation valant au moins 1.125/U10 et au plus 0.25 Hz, où U10 est le vent à 10 m. Selon l’âge des vagues, la mer du vent est ce qui avance moins vite que 1.7 fois le vent dans sa direction. La méthode des bassins versants partage le spectre directionnel en bassins, un par pic, et ceux qui ont plus du tiers de leur variance dans cette région forment la mer du vent. La somme des variances des parties est celle du tout.</translation>
    </message>
    <message>
        <source>JONSWAP and Ochi-Hubble spectra are fitted by least squares on the square root of the density. Torsethaugen&apos;s follows from Hs and Tp alone. The misfit is the share of the variance that a shape puts at the wrong frequencies. Noise alone spreads a gamma of 3.3 over about 2.5 to 4.5, so medians are given.</source>
        <translation>Les spectres de JONSWAP et d’Ochi-Hubble sont ajustés par moindres carrés sur la racine de la densité. Celui de Torsethaugen se déduit de Hs et Tp seuls. L’écart est la part de la variance qu’une forme place aux mauvaises fréquences. Le bruit seul étale un gamma de 3.3 entre 2.5 et 4.5 environ&#xa0;: ce sont donc des médianes qui sont données.</translation>
    </message>
    <message>
        <source>Spectrograms, sea and swell, mean spectra and fitted shapes</source>
        <translation>Spectrogrammes, mer du vent et houle, spectres moyens et formes ajustées</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spectrogramme</translation>
    </message>
    <message>
        <source>One spectrum</source>
        <translation>Un spectre</translation>
    </message>
    <message>
        <source>Draw the spectrum nearest to this time.</source>
        <translation>Tracer le spectre le plus proche de cette heure.</translation>
    </message>
    <message>
        <source>the highest</source>
        <translation>le plus haut</translation>
    </message>
    <message>
        <source>Draw the JONSWAP, Ochi-Hubble and Torsethaugen spectra as well.</source>
        <translation>Tracer aussi les spectres de JONSWAP, d’Ochi-Hubble et de Torsethaugen.</translation>
    </message>
    <message>
        <source>How the spectra are grouped for their means.</source>
        <translation>Comment les spectres sont groupés pour leurs moyennes.</translation>
    </message>
    <message>
        <source>The width of the classes. Left empty, there are at most eight.</source>
        <translation>La largeur des classes. Vide&#xa0;: il y en a huit au plus.</translation>
    </message>
    <message>
        <source>How the spectrum changes with time is shown in %1. A swell from a distant storm appears as a ridge that rises in frequency.</source>
        <translation>L’évolution du spectre dans le temps est présentée dans %1. La houle d’une tempête lointaine y forme une crête dont la fréquence monte.</translation>
    </message>
    <message>
        <source>One spectrum is shown with its parts in %1.</source>
        <translation>Un spectre est présenté avec ses parties dans %1.</translation>
    </message>
    <message>
        <source>The waves are parted into the local wind sea and swell in %1.</source>
        <translation>Les vagues sont séparées en mer du vent locale et en houle dans %1.</translation>
    </message>
    <message>
        <source>Mean spectra are compared in %1.</source>
        <translation>Les spectres moyens sont comparés dans %1.</translation>
    </message>
    <message>
        <source>The standard shapes are fitted to the spectra in %1.</source>
        <translation>Les formes usuelles sont ajustées aux spectres dans %1.</translation>
    </message>
    <message>
        <source>Where spectra share a line, the highest density is drawn.</source>
        <translation>Là où des spectres partagent une ligne, la plus forte densité est tracée.</translation>
    </message>
    <message>
        <source>The highest sea with a spectrum, at %1 UTC, has an Hs of %2 and a peak period of %3.</source>
        <translation>La plus haute mer dotée d’un spectre, le %1 UTC, a un Hs de %2 et une période de pic de %3.</translation>
    </message>
    <message>
        <source>Text, map and key results</source>
        <translation>Texte, carte et résultats clés</translation>
    </message>
    <message>
        <source>Each sea state was worked out from a record of the waves.</source>
        <translation>Chaque état de mer a été calculé à partir d’un enregistrement des vagues.</translation>
    </message>
    <message>
        <source>No corrections have been applied.</source>
        <translation>Aucune correction n’a été appliquée.</translation>
    </message>
    <message>
        <source>Where no time zone was stated or given, times were taken as UTC.</source>
        <translation>Quand aucun fuseau n’était indiqué ni donné, les heures ont été prises en UTC.</translation>
    </message>
    <message>
        <source>The position is not known, so the seasons are named as in the northern hemisphere.</source>
        <translation>La position n’est pas connue&#xa0;: les saisons sont nommées comme dans l’hémisphère nord.</translation>
    </message>
    <message>
        <source>SWAN spectra</source>
        <translation>Spectres SWAN</translation>
    </message>
    <message>
        <source>SWAN spectra in one dimension</source>
        <translation>Spectres SWAN en une dimension</translation>
    </message>
    <message>
        <source>Saved: %1</source>
        <translation>Enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Later ▸</source>
        <translation>Suivant ▸</translation>
    </message>
    <message>
        <source>◂ Earlier</source>
        <translation>◂ Précédent</translation>
    </message>
    <message>
        <source>The sea states are estimates.</source>
        <translation>Les états de mer sont des estimations.</translation>
    </message>
    <message>
        <source>Gaps in the measurements of %1 are filled with estimates from %2, whose directions and wind they carry.</source>
        <translation>Les lacunes des mesures de %1 sont comblées par des estimations tirées de %2, dont elles portent les directions et le vent.</translation>
    </message>
    <message>
        <source>The sea states are estimated from %2, fitted to the measurements of %1. Any directions and wind are those of %2, where it has them.</source>
        <translation>Les états de mer sont estimés à partir de %2, ajusté aux mesures de %1. Les directions et le vent sont ceux de %2, s’il en a.</translation>
    </message>
    <message>
        <source>The data of %1 have changed since this estimate was made from them.</source>
        <translation>Les données de %1 ont changé depuis que cette estimation en a été tirée.</translation>
    </message>
    <message>
        <source>Store it again under the same name.</source>
        <translation>Enregistrez-la de nouveau sous le même nom.</translation>
    </message>
    <message>
        <source>%1, from which this estimate was made, is no longer in the project.</source>
        <translation>%1, dont cette estimation est tirée, n’est plus dans le projet.</translation>
    </message>
    <message>
        <source>This site is an estimate, fitted to ordinary seas. Its storms are another site&apos;s, rescaled, so do not design to its return values.</source>
        <translation>Ce site est une estimation, ajustée sur des mers ordinaires. Ses tempêtes sont celles d’un autre site, mises à l’échelle&#xa0;: ne dimensionnez pas avec ses valeurs de retour.</translation>
    </message>
    <message>
        <source>Estimated</source>
        <translation>Estimé</translation>
    </message>
    <message>
        <source>Wind profile</source>
        <translation>Profil du vent</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmique</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>Loi de puissance</translation>
    </message>
    <message>
        <source>Fitted to two levels</source>
        <translation>Ajusté sur deux niveaux</translation>
    </message>
    <message>
        <source>How the wind is brought from one height to another.</source>
        <translation>Comment le vent est ramené d’une hauteur à une autre.</translation>
    </message>
    <message>
        <source>Of the power law of the wind&apos;s profile.</source>
        <translation>De la loi de puissance du profil du vent.</translation>
    </message>
    <message>
        <source>A fitted wind profile needs the wind at a known height, and at a second level such as wind_speed_100m.</source>
        <translation>Un profil de vent ajusté demande le vent à une hauteur connue, et à un second niveau tel que wind_speed_100m.</translation>
    </message>
    <message>
        <source>The wind is taken to grow with height to the power %1.</source>
        <translation>Le vent est supposé croître comme la hauteur à la puissance %1.</translation>
    </message>
    <message>
        <source>The wind is taken to grow with the logarithm of height, over a roughness of 0.2 mm.</source>
        <translation>Le vent est supposé croître comme le logarithme de la hauteur, pour une rugosité de 0.2 mm.</translation>
    </message>
    <message>
        <source>Mean Hs</source>
        <translation>Hs moyenne</translation>
    </message>
    <message>
        <source>Mean power</source>
        <translation>Puissance moyenne</translation>
    </message>
    <message>
        <source>99th percentile of Hs</source>
        <translation>99e centile de Hs</translation>
    </message>
    <message>
        <source>The long term and the measured period</source>
        <translation>Le long terme et la période mesurée</translation>
    </message>
    <message>
        <source>Measured over long term (%)</source>
        <translation>Écart de la mesure au long terme (%)</translation>
    </message>
    <message>
        <source>The interval is meant to hold the true value nine times in ten. It allows for the error of the fit, but not for any drift of the reference.</source>
        <translation>L’intervalle vise à contenir la vraie valeur neuf fois sur dix. Il tient compte de l’erreur de l’ajustement, mais non d’une dérive de la référence.</translation>
    </message>
    <message>
        <source>The measured period was typical, with a mean Hs of %1.</source>
        <translation>La période mesurée était ordinaire, avec une Hs moyenne de %1.</translation>
    </message>
    <message>
        <source>The measured period was rough: its mean Hs, %1, is %2 % higher.</source>
        <translation>La période mesurée était agitée&#xa0;: sa Hs moyenne, %1, est plus haute de %2&#xa0;%.</translation>
    </message>
    <message>
        <source>The measured period was calm: its mean Hs, %1, is %2 % lower.</source>
        <translation>La période mesurée était calme&#xa0;: sa Hs moyenne, %1, est plus basse de %2&#xa0;%.</translation>
    </message>
    <message>
        <source>Long term, estimated</source>
        <translation>Long terme, estimé</translation>
    </message>
    <message>
        <source>Hs in the long term and in the measured period</source>
        <translation>Hs à long terme et sur la période mesurée</translation>
    </message>
    <message>
        <source>The long term runs from %1 to %2.</source>
        <translation>Le long terme va du %1 au %2.</translation>
    </message>
    <message>
        <source>Estimated sea states</source>
        <translation>États de mer estimés</translation>
    </message>
    <message>
        <source>There are no intervals, which need pairs in at least three calendar months.</source>
        <translation>Il n’y a pas d’intervalles&#xa0;: il leur faut des paires dans au moins trois mois de l’année.</translation>
    </message>
    <message>
        <source>%1, long term (estimated)</source>
        <translation>%1, long terme (estimation)</translation>
    </message>
    <message>
        <source>In the long term, mean Hs is %1, mean power is %2, and Hs passes %3 for 1 % of the time.</source>
        <translation>À long terme, la Hs moyenne est de %1, la puissance moyenne de %2, et Hs dépasse %3 pendant 1&#xa0;% du temps.</translation>
    </message>
    <message>
        <source>In the long term, mean Hs is %1, and Hs passes %2 for 1 % of the time.</source>
        <translation>À long terme, la Hs moyenne est de %1, et Hs dépasse %2 pendant 1&#xa0;% du temps.</translation>
    </message>
    <message>
        <source>Estimated and measured Hs</source>
        <translation>Hs estimée et mesurée</translation>
    </message>
    <message>
        <source>%1 sea states are estimated, from %2 to %3. They stand for the climate, and not for single storms.</source>
        <translation>%1 états de mer sont estimés, du %2 au %3. Ils valent pour le climat, et non pour une tempête donnée.</translation>
    </message>
    <message>
        <source>Errors of Hs</source>
        <translation>Erreurs sur Hs</translation>
    </message>
    <message>
        <source>Set against the measurements</source>
        <translation>Comparé aux mesures</translation>
    </message>
    <message>
        <source>Bias (m)</source>
        <translation>Biais (m)</translation>
    </message>
    <message>
        <source>RMS difference (m)</source>
        <translation>Écart quadratique moyen (m)</translation>
    </message>
    <message>
        <source>Scatter index</source>
        <translation>Indice de dispersion</translation>
    </message>
    <message>
        <source>The reference as it is</source>
        <translation>La référence telle quelle</translation>
    </message>
    <message>
        <source>The estimate, from other months</source>
        <translation>L’estimation, d’après les autres mois</translation>
    </message>
    <message>
        <source>The scatter index is the standard deviation of the differences over the measured mean.</source>
        <translation>L’indice de dispersion est l’écart type des différences divisé par la moyenne mesurée.</translation>
    </message>
    <message>
        <source>Measured (m)</source>
        <translation>Mesuré (m)</translation>
    </message>
    <message>
        <source>Reference (m)</source>
        <translation>Référence (m)</translation>
    </message>
    <message>
        <source>Estimated (m)</source>
        <translation>Estimé (m)</translation>
    </message>
    <message>
        <source>%1 %: %2 m against a measured %3 m</source>
        <translation>%1&#xa0;%&#xa0;: %2 m pour %3 m mesurés</translation>
    </message>
    <message>
        <source>Measured Hs (m)</source>
        <translation>Hs mesurée (m)</translation>
    </message>
    <message>
        <source>This check estimates each calendar month from the others, so it needs pairs in at least two.</source>
        <translation>Ce contrôle estime chaque mois d’après les autres&#xa0;: il lui faut des paires dans au moins deux mois.</translation>
    </message>
    <message>
        <source>Each calendar month is estimated by a fit to the other months.</source>
        <translation>Chaque mois de l’année est estimé par un ajustement sur les autres mois.</translation>
    </message>
    <message>
        <source>Whole year</source>
        <translation>Année entière</translation>
    </message>
    <message>
        <source>Part of a year</source>
        <translation>Année partielle</translation>
    </message>
    <message>
        <source>Also measured here</source>
        <translation>Aussi mesuré ici</translation>
    </message>
    <message>
        <source>Quantiles of Hs before and after the correction</source>
        <translation>Quantiles de Hs avant et après la correction</translation>
    </message>
    <message>
        <source>Reference %1</source>
        <translation>%1 de la référence</translation>
    </message>
    <message>
        <source>Estimated Hs (m)</source>
        <translation>Hs estimée (m)</translation>
    </message>
    <message>
        <source>The correction takes the bias of Hs from %1 m to %2 m, and the RMS difference from %3 m to %4 m.</source>
        <translation>La correction fait passer le biais de Hs de %1 m à %2 m, et l’écart quadratique moyen de %3 m à %4 m.</translation>
    </message>
    <message>
        <source>Errors of Hs by month</source>
        <translation>Erreurs sur Hs par mois</translation>
    </message>
    <message>
        <source>Estimated less measured (m)</source>
        <translation>Estimé moins mesuré (m)</translation>
    </message>
    <message>
        <source>The bias of a month that is left out</source>
        <translation>Le biais d’un mois écarté</translation>
    </message>
    <message>
        <source>The reference&apos;s yearly means</source>
        <translation>Moyennes annuelles de la référence</translation>
    </message>
    <message>
        <source>A year in brackets lacks some months, or has few data in them.</source>
        <translation>Une année entre parenthèses a des mois absents ou peu fournis.</translation>
    </message>
    <message>
        <source>Yearly mean Hs of the reference</source>
        <translation>Hs moyenne annuelle de la référence</translation>
    </message>
    <message>
        <source>The long-term climate, from a short measurement and a long reference</source>
        <translation>Le climat à long terme, d’après une mesure courte et une référence longue</translation>
    </message>
    <message>
        <source>Sea states of the two sites are paired at the lag. Hs and each period are fitted separately, in eight sectors of the reference&apos;s direction where it has one, and the fits are applied to the whole reference. The interval is 3.6 jackknife errors either way, from leaving out each calendar month in turn.</source>
        <translation>Les états de mer des deux sites sont appariés au décalage retenu. Hs et chaque période sont ajustés séparément, dans huit secteurs de la direction de la référence si elle en a une, et les ajustements sont appliqués à toute la référence. L’intervalle est de 3.6 erreurs de jackknife de part et d’autre, en écartant tour à tour chaque mois de l’année.</translation>
    </message>
    <message>
        <source>Each calendar month is estimated by a fit to the other months, and compared with what was measured. Sea states are never left out at random, since their neighbours in time would give them away.</source>
        <translation>Chaque mois de l’année est estimé par un ajustement sur les autres mois, puis comparé à la mesure. Les états de mer ne sont jamais écartés au hasard, car leurs voisins dans le temps les trahiraient.</translation>
    </message>
    <message>
        <source>Errors by month</source>
        <translation>Erreurs par mois</translation>
    </message>
    <message>
        <source>Reference&apos;s years</source>
        <translation>Années de la référence</translation>
    </message>
    <message>
        <source>A model or a neighbour with many years. By default the longer series of the project that follows this one best.</source>
        <translation>Un modèle ou un voisin couvrant de nombreuses années. Par défaut, la série plus longue du projet qui suit le mieux celle-ci.</translation>
    </message>
    <message>
        <source>Variance ratio</source>
        <translation>Rapport des variances</translation>
    </message>
    <message>
        <source>Quantile mapping</source>
        <translation>Quantile à quantile</translation>
    </message>
    <message>
        <source>How the reference&apos;s values become this site&apos;s. Least squares is for comparison only.</source>
        <translation>Comment les valeurs de la référence deviennent celles de ce site. Les moindres carrés ne servent qu’à comparer.</translation>
    </message>
    <message>
        <source>Sectors by</source>
        <translation>Secteurs selon</translation>
    </message>
    <message>
        <source>Wave direction</source>
        <translation>Direction des vagues</translation>
    </message>
    <message>
        <source>Wind direction</source>
        <translation>Direction du vent</translation>
    </message>
    <message>
        <source>No sectors</source>
        <translation>Sans secteurs</translation>
    </message>
    <message>
        <source>Each of eight sectors of the reference&apos;s direction has a fit of its own. By default that of its waves, or else of its wind.</source>
        <translation>Chacun des huit secteurs de direction de la référence a son propre ajustement. Par défaut, la direction de ses vagues, sinon celle de son vent.</translation>
    </message>
    <message>
        <source>Keep the measurements</source>
        <translation>Garder les mesures</translation>
    </message>
    <message>
        <source>The long term</source>
        <translation>Le long terme</translation>
    </message>
    <message>
        <source>The measurements are extended by a longer series from another site, and the result is set beside them in %1.</source>
        <translation>Les mesures sont prolongées par une série plus longue d’un autre site, et le résultat leur est comparé dans %1.</translation>
    </message>
    <message>
        <source>Long-term correction</source>
        <translation>Correction de long terme</translation>
    </message>
    <message>
        <source>The estimated sea states are shown in %1.</source>
        <translation>Les états de mer estimés sont présentés dans %1.</translation>
    </message>
    <message>
        <source>The fits between the two sites are given in %1.</source>
        <translation>Les ajustements entre les deux sites sont donnés dans %1.</translation>
    </message>
    <message>
        <source>The correction is tested on months that it was not fitted to in %1.</source>
        <translation>La correction est éprouvée sur des mois étrangers à son ajustement dans %1.</translation>
    </message>
    <message>
        <source>Test of the long-term correction</source>
        <translation>Contrôle de la correction de long terme</translation>
    </message>
    <message>
        <source>The errors of the estimate are given month by month in %1.</source>
        <translation>Les erreurs de l’estimation sont données mois par mois dans %1.</translation>
    </message>
    <message>
        <source>The reference is shown year by year in %1.</source>
        <translation>La référence est présentée année par année dans %1.</translation>
    </message>
    <message>
        <source>Estimating the long term…</source>
        <translation>Estimation du long terme…</translation>
    </message>
    <message>
        <source>Store as a Site</source>
        <translation>Enregistrer comme site</translation>
    </message>
    <message>
        <source>Name of the estimated site. An earlier estimate of that name is replaced.</source>
        <translation>Nom du site estimé. Une estimation antérieure de ce nom est remplacée.</translation>
    </message>
    <message>
        <source>%1, long term</source>
        <translation>%1, long terme</translation>
    </message>
    <message>
        <source>Store as a Site…</source>
        <translation>Enregistrer comme site…</translation>
    </message>
    <message>
        <source>A site cannot be its own reference. Choose another.</source>
        <translation>Un site ne peut pas être sa propre référence. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>No sea states pair under this filter and lag. %1 has them from %2 to %3, and %4 from %5 to %6.</source>
        <translation>Aucun état de mer ne s’apparie avec ce filtre et ce décalage. %1 en a du %2 au %3, et %4 du %5 au %6.</translation>
    </message>
    <message>
        <source>The sites have a week or more in common in only %1 of the %2 calendar months. The fit may not hold in the others: in trials, three months left errors of 14 to 31 % in mean power.</source>
        <translation>Les sites n’ont une semaine ou plus en commun que dans %1 des %2 mois de l’année. L’ajustement peut ne pas valoir pour les autres&#xa0;: lors d’essais, trois mois ont laissé des erreurs de 14 à 31&#xa0;% sur la puissance moyenne.</translation>
    </message>
    <message>
        <source>The correlation of Hs is only %1. Under 0.7, %2 is a poor guide to the seas here.</source>
        <translation>La corrélation de Hs n’est que de %1. Sous 0.7, %2 renseigne mal sur les mers d’ici.</translation>
    </message>
    <message>
        <source>Least squares narrows the spread of the sea states, and loses 6 to 14 % of the power. It is for comparison only.</source>
        <translation>Les moindres carrés resserrent la dispersion des états de mer et perdent 6 à 14&#xa0;% de la puissance. Ils ne servent qu’à comparer.</translation>
    </message>
    <message>
        <source>The reference has no such directions in the common period, so one fit serves for all sectors.</source>
        <translation>La référence n’a pas ces directions sur la période commune&#xa0;: un seul ajustement sert à tous les secteurs.</translation>
    </message>
    <message>
        <source>The sites have no wave period in common, so there is no estimate of periods or power.</source>
        <translation>Les sites n’ont aucune période de vagues en commun&#xa0;: ni les périodes ni la puissance ne sont estimées.</translation>
    </message>
    <message>
        <source>%1 has no more data than this site, so it says nothing new of the long term.</source>
        <translation>%1 n’a pas plus de données que ce site, et n’apprend donc rien sur le long terme.</translation>
    </message>
    <message>
        <source>Open the shorter site, or choose a part of this one with the filter&apos;s dates.</source>
        <translation>Ouvrez le site le plus court, ou choisissez une partie de celui-ci avec les dates du filtre.</translation>
    </message>
    <message>
        <source>The estimate holds only %1 years of data, which may themselves have been rough or calm.</source>
        <translation>L’estimation ne compte que %1 ans de données, qui ont pu être eux-mêmes agités ou calmes.</translation>
    </message>
    <message>
        <source>The reference is itself an estimate, whose errors are not in the intervals.</source>
        <translation>La référence est elle-même une estimation, dont les erreurs ne sont pas dans les intervalles.</translation>
    </message>
    <message>
        <source>The filter&apos;s sectors and ranges are not applied, since they would bias the fit.</source>
        <translation>Les secteurs et les plages du filtre ne sont pas appliqués, car ils biaiseraient l’ajustement.</translation>
    </message>
    <message>
        <source>This site is itself an estimate. The fit and its checks are in this view of the site that was measured.</source>
        <translation>Ce site est lui-même une estimation. L’ajustement et ses contrôles sont dans cette même vue du site mesuré.</translation>
    </message>
    <message>
        <source>Sectors are of the reference&apos;s wave direction.</source>
        <translation>Les secteurs sont ceux de la direction des vagues de la référence.</translation>
    </message>
    <message>
        <source>Sectors are of the reference&apos;s wind direction.</source>
        <translation>Les secteurs sont ceux de la direction du vent de la référence.</translation>
    </message>
    <message>
        <source>%1, estimated from %2 at a lag of %3 h, by %4 pairs from %5 to %6.</source>
        <translation>%1, estimé à partir de %2 avec un décalage de %3 h, sur %4 paires du %5 au %6.</translation>
    </message>
    <message>
        <source>Months: %1.</source>
        <translation>Mois&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The measurements are kept, and only their gaps are estimated.</source>
        <translation>Les mesures sont gardées, et seules leurs lacunes sont estimées.</translation>
    </message>
    <message>
        <source>The reference has too few whole years to show whether it drifts.</source>
        <translation>La référence a trop peu d’années entières pour montrer si elle dérive.</translation>
    </message>
    <message>
        <source>The reference&apos;s mean Hs is %1 m in its first %2 whole years and %3 m in its last %2. Any drift in it passes to the estimate.</source>
        <translation>La Hs moyenne de la référence est de %1 m sur ses %2 premières années entières et de %3 m sur ses %2 dernières. Toute dérive passe dans l’estimation.</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>Ici</translation>
    </message>
    <message>
        <source>From the reference&apos;s</source>
        <translation>D’après la référence</translation>
    </message>
    <message>
        <source>Intercept</source>
        <translation>Ordonnée à l’origine</translation>
    </message>
    <message>
        <source>A sector with under 200 pairs, and a sea state without a direction, use the fit to all.</source>
        <translation>Un secteur de moins de 200 paires, et un état de mer sans direction, prennent l’ajustement d’ensemble.</translation>
    </message>
    <message>
        <source>%1: r = %2</source>
        <translation>%1&#xa0;: r = %2</translation>
    </message>
    <message>
        <source>%1 here against the reference&apos;s</source>
        <translation>%1 d’ici en fonction de la référence</translation>
    </message>
    <message>
        <source>Each panel shows up to 1000 of its pairs, and leaves out the very highest.</source>
        <translation>Chaque panneau montre au plus 1000 de ses paires, sans les toutes plus hautes.</translation>
    </message>
    <message>
        <source>Their correlation is %1.</source>
        <translation>Leur corrélation est de %1.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Years of data</source>
        <translation>Années de données</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Départs</translation>
    </message>
    <message>
        <source>Censored (%)</source>
        <translation>Censurés (%)</translation>
    </message>
    <message>
        <source>Duration by starting month</source>
        <translation>Durée selon le mois de départ</translation>
    </message>
    <message>
        <source>Half the runs finish within P50, and nine in ten within P90. A censored run met a gap in the data, or their end.</source>
        <translation>La moitié des déroulements finissent en moins de P50, et neuf sur dix en moins de P90. Un déroulement censuré a rencontré une lacune ou la fin des données.</translation>
    </message>
    <message>
        <source>Through the year</source>
        <translation>Au fil de l’année</translation>
    </message>
    <message>
        <source>Third of the month</source>
        <translation>Tiers du mois</translation>
    </message>
    <message>
        <source>%1 m at %2 s</source>
        <translation>%1 m à %2 s</translation>
    </message>
    <message>
        <source>The job</source>
        <translation>Le chantier</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Heures</translation>
    </message>
    <message>
        <source>Unbroken window (h)</source>
        <translation>Fenêtre continue (h)</translation>
    </message>
    <message>
        <source>Limits, after any alpha</source>
        <translation>Limites, alpha compris</translation>
    </message>
    <message>
        <source>A task without a window may pause for bad weather.</source>
        <translation>Une tâche sans fenêtre peut s’interrompre par mauvais temps.</translation>
    </message>
    <message>
        <source>Duration (days)</source>
        <translation>Durée (jours)</translation>
    </message>
    <message>
        <source>%1, %2: %3 days</source>
        <translation>%1, %2&#xa0;: %3 jours</translation>
    </message>
    <message>
        <source>Without waiting</source>
        <translation>Sans attente</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 heures</translation>
    </message>
    <message>
        <source>There are no starts in %1.</source>
        <translation>Il n’y a aucun départ en %1.</translation>
    </message>
    <message>
        <source>Started in %1, the job seldom finishes before a gap or the end of the data.</source>
        <translation>Commencé en %1, le chantier finit rarement avant une lacune ou la fin des données.</translation>
    </message>
    <message>
        <source>Started in %1, the job takes %2; the data cannot say how long it takes in one case out of ten.</source>
        <translation>Commencé en %1, le chantier dure %2&#xa0;; les données ne disent pas combien il dure une fois sur dix.</translation>
    </message>
    <message>
        <source>Started in %1, the job takes %2, and %3 in one case out of ten.</source>
        <translation>Commencé en %1, le chantier dure %2, et %3 une fois sur dix.</translation>
    </message>
    <message>
        <source>Duration of the job</source>
        <translation>Durée du chantier</translation>
    </message>
    <message>
        <source>By starting month</source>
        <translation>Selon le mois de départ</translation>
    </message>
    <message>
        <source>By thirds of a month</source>
        <translation>Par tiers de mois</translation>
    </message>
    <message>
        <source>Job started in %1, P50 and P90</source>
        <translation>Chantier commencé en %1, P50 et P90</translation>
    </message>
    <message>
        <source>Open a Job</source>
        <translation>Ouvrir un chantier</translation>
    </message>
    <message>
        <source>Save the Job</source>
        <translation>Enregistrer le chantier</translation>
    </message>
    <message>
        <source>Open a Job…</source>
        <translation>Ouvrir un chantier…</translation>
    </message>
    <message>
        <source>Save the Job…</source>
        <translation>Enregistrer le chantier…</translation>
    </message>
    <message>
        <source>Started at %1: %2 days</source>
        <translation>Commencé le %1&#xa0;: %2 jours</translation>
    </message>
    <message>
        <source>Started at %1: censored after %2 days</source>
        <translation>Commencé le %1&#xa0;: censuré après %2 jours</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Censored</source>
        <translation>Censuré</translation>
    </message>
    <message>
        <source>Every start</source>
        <translation>Chaque départ</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Attente</translation>
    </message>
    <message>
        <source>%1 at %2 m</source>
        <translation>%1 à %2 m</translation>
    </message>
    <message>
        <source>The run from %1 UTC</source>
        <translation>Le déroulement à partir du %1 UTC</translation>
    </message>
    <message>
        <source>Work and waiting</source>
        <translation>Travail et attente</translation>
    </message>
    <message>
        <source>Duration of the job from each start</source>
        <translation>Durée du chantier pour chaque départ</translation>
    </message>
    <message>
        <source>Click a start to see its run.</source>
        <translation>Cliquez sur un départ pour voir son déroulement.</translation>
    </message>
    <message>
        <source>The job was started %1 times. Runs that met a gap or the end of the data: %2.</source>
        <translation>Le chantier a été commencé %1 fois. Déroulements ayant rencontré une lacune ou la fin des données&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The job cannot start at that time: it is in a gap, or outside the data or the filter&apos;s dates.</source>
        <translation>Le chantier ne peut pas commencer à cet instant&#xa0;: il est dans une lacune, ou hors des données ou des dates du filtre.</translation>
    </message>
    <message>
        <source>No run finishes before a gap or the end of the data.</source>
        <translation>Aucun déroulement ne finit avant une lacune ou la fin des données.</translation>
    </message>
    <message>
        <source>Started at %1 UTC, the job took %2 h, of which %3 h were waiting.</source>
        <translation>Commencé le %1 UTC, le chantier a duré %2 h, dont %3 h d’attente.</translation>
    </message>
    <message>
        <source>Started at %1 UTC, the job met a gap or the end of the data after %2 h, and is censored there.</source>
        <translation>Commencé le %1 UTC, le chantier a rencontré une lacune ou la fin des données après %2 h, et y est censuré.</translation>
    </message>
    <message>
        <source>The job has no tasks yet. Type them in the table, or open a job&apos;s file.</source>
        <translation>Le chantier n’a pas encore de tâches. Saisissez-les dans le tableau, ou ouvrez un fichier de chantier.</translation>
    </message>
    <message>
        <source>The task &quot;%1&quot; has a limit on %2, which this site lacks.</source>
        <translation>La tâche «&#xa0;%1&#xa0;» a une limite sur %2, que ce site n’a pas.</translation>
    </message>
    <message>
        <source>The task &quot;%1&quot; has a limit on the wind at a stated height, but the height of this site&apos;s wind is not known. Give it with a deployment or on import, or leave the limit&apos;s height empty.</source>
        <translation>La tâche «&#xa0;%1&#xa0;» a une limite sur le vent à une hauteur donnée, mais la hauteur du vent de ce site est inconnue. Indiquez-la dans un déploiement ou à l’import, ou laissez vide la hauteur de la limite.</translation>
    </message>
    <message>
        <source>A limit without a height applies to the wind as it was measured.</source>
        <translation>Une limite sans hauteur s’applique au vent tel qu’il a été mesuré.</translation>
    </message>
    <message>
        <source>The wind is brought from %1 to the height of each limit.</source>
        <translation>Le vent est ramené de %1 à la hauteur de chaque limite.</translation>
    </message>
    <message>
        <source>Wind whose height is not known counts as a gap.</source>
        <translation>Un vent de hauteur inconnue compte comme une lacune.</translation>
    </message>
    <message>
        <source>%1 % of the runs meet a gap. They are allowed for, but the durations are too short if the gaps come with storms.</source>
        <translation>%1&#xa0;% des déroulements rencontrent une lacune. Il en est tenu compte, mais les durées sont trop courtes si les lacunes accompagnent les tempêtes.</translation>
    </message>
    <message>
        <source>%1, %2 to %3. The job has %4 h of work, and is started at each observed hour.</source>
        <translation>%1, du %2 au %3. Le chantier compte %4 h de travail, et il est commencé à chaque heure observée.</translation>
    </message>
    <message>
        <source>Starts are in %1.</source>
        <translation>Départs&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No hour of these dates and months has all that the job&apos;s limits need.</source>
        <translation>Aucune heure de ces dates et de ces mois n’a tout ce que demandent les limites du chantier.</translation>
    </message>
    <message>
        <source>This job is only an example.</source>
        <translation>Ce chantier n’est qu’un exemple.</translation>
    </message>
    <message>
        <source>Give your own with --job.</source>
        <translation>Donnez le vôtre avec --job.</translation>
    </message>
    <message>
        <source>Type your own tasks in the table above.</source>
        <translation>Saisissez vos propres tâches dans le tableau ci-dessus.</translation>
    </message>
    <message>
        <source>This site is an estimate: its calms and storms come and go as another site&apos;s do.</source>
        <translation>Ce site est une estimation&#xa0;: ses accalmies et ses tempêtes se succèdent comme celles d’un autre site.</translation>
    </message>
    <message>
        <source>Hs by %1</source>
        <translation>Hs selon %1</translation>
    </message>
    <message>
        <source>The filter&apos;s sectors and ranges are not applied, since a job meets all weathers.</source>
        <translation>Les secteurs et les plages du filtre ne sont pas appliqués, car un chantier rencontre tous les temps.</translation>
    </message>
    <message>
        <source>Waiting by task</source>
        <translation>Attente par tâche</translation>
    </message>
    <message>
        <source>Work (h)</source>
        <translation>Travail (h)</translation>
    </message>
    <message>
        <source>Hours within its limits (%)</source>
        <translation>Heures dans ses limites (%)</translation>
    </message>
    <message>
        <source>Waiting by limit</source>
        <translation>Attente par limite</translation>
    </message>
    <message>
        <source>Of all waiting (%)</source>
        <translation>Part de l’attente (%)</translation>
    </message>
    <message>
        <source>Limits that are passed together share the hour. A wait for a longer window is put down to the limits that end the short one.</source>
        <translation>Des limites dépassées ensemble se partagent l’heure. L’attente d’une fenêtre plus longue est imputée aux limites qui ferment la fenêtre trop courte.</translation>
    </message>
    <message>
        <source>Waiting by starting month</source>
        <translation>Attente selon le mois de départ</translation>
    </message>
    <message>
        <source>No run that finished had to wait.</source>
        <translation>Aucun déroulement terminé n’a dû attendre.</translation>
    </message>
    <message>
        <source>Waiting, by task and by limit</source>
        <translation>Attente, par tâche et par limite</translation>
    </message>
    <message>
        <source>The means are of the runs that finished, which leave out some of the longest.</source>
        <translation>Les moyennes portent sur les déroulements terminés, ce qui écarte certains des plus longs.</translation>
    </message>
    <message>
        <source>The job waits %1 h on average. The limit that costs most, %2 % of that, is %3 in the task &quot;%4&quot;.</source>
        <translation>Le chantier attend %1 h en moyenne. La limite qui coûte le plus, %2&#xa0;% de ce temps, est %3 dans la tâche «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Opérations</translation>
    </message>
    <message>
        <source>How long a job takes with waiting for weather, and workability by month</source>
        <translation>La durée d’un chantier, attente météo comprise, et l’opérabilité par mois</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>The weather is interpolated to whole hours, and the job is started at each hour that was observed. A run that meets a gap or the end of the data is censored there, and the percentiles are Kaplan–Meier estimates. A gap is thus taken neither for good weather nor for bad.</source>
        <translation>Le temps est interpolé aux heures rondes, et le chantier est commencé à chaque heure observée. Un déroulement qui rencontre une lacune ou la fin des données y est censuré, et les centiles sont des estimations de Kaplan–Meier. Une lacune n’est ainsi prise ni pour du beau temps ni pour du mauvais.</translation>
    </message>
    <message>
        <source>One run</source>
        <translation>Un déroulement</translation>
    </message>
    <message>
        <source>Workability</source>
        <translation>Opérabilité</translation>
    </message>
    <message>
        <source>Tasks are done in order, from the top.</source>
        <translation>Les tâches se font dans l’ordre, de haut en bas.</translation>
    </message>
    <message>
        <source>Whole hours of work.</source>
        <translation>Heures entières de travail.</translation>
    </message>
    <message>
        <source>May pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>The work can stop for bad weather and go on afterwards. Otherwise it needs an unbroken window.</source>
        <translation>Le travail peut s’arrêter par mauvais temps et reprendre ensuite. Sinon, il lui faut une fenêtre continue.</translation>
    </message>
    <message>
        <source>Window (h)</source>
        <translation>Fenêtre (h)</translation>
    </message>
    <message>
        <source>The unbroken good weather that is needed, if more than the task&apos;s hours.</source>
        <translation>Le beau temps continu nécessaire, s’il dépasse les heures de la tâche.</translation>
    </message>
    <message>
        <source>The highest Hs at which work is possible.</source>
        <translation>La plus haute Hs à laquelle le travail est possible.</translation>
    </message>
    <message>
        <source>Hs by Tp</source>
        <translation>Hs selon Tp</translation>
    </message>
    <message>
        <source>Pairs of period and Hs, as 6:2.0 12:1.0. No work is possible beyond the last period.</source>
        <translation>Paires de période et de Hs, comme 6:2.0 12:1.0. Aucun travail n’est possible au-delà de la dernière période.</translation>
    </message>
    <message>
        <source>Hs by Tz</source>
        <translation>Hs selon Tz</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Multiplies the limits of Hs, to allow for the error of forecasts. Take it from the standard that you work to.</source>
        <translation>Multiplie les limites de Hs, pour tenir compte de l’erreur des prévisions. Prenez-le dans la norme que vous appliquez.</translation>
    </message>
    <message>
        <source>The strongest mean wind at which work is possible.</source>
        <translation>Le plus fort vent moyen auquel le travail est possible.</translation>
    </message>
    <message>
        <source>The height of that wind. Without it, the limit is on the wind as it was measured.</source>
        <translation>La hauteur de ce vent. Sans elle, la limite porte sur le vent tel qu’il a été mesuré.</translation>
    </message>
    <message>
        <source>Multiplies the limit of the wind.</source>
        <translation>Multiplie la limite du vent.</translation>
    </message>
    <message>
        <source>Other limits</source>
        <translation>Autres limites</translation>
    </message>
    <message>
        <source>Work is possible within all of these, as current_speed&lt;=0.5; water_level&gt;1</source>
        <translation>Le travail est possible dans toutes ces limites, comme current_speed&lt;=0.5; water_level&gt;1</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>The job: its tasks in order, each with the limits within which it can be done.</source>
        <translation>Le chantier&#xa0;: ses tâches dans l’ordre, chacune avec ses limites.</translation>
    </message>
    <message>
        <source>Starting in</source>
        <translation>Départ en</translation>
    </message>
    <message>
        <source>The month that the answer and the waiting are for. By default the best and the worst are named.</source>
        <translation>Le mois auquel se rapportent la réponse et l’attente. Par défaut, le meilleur et le pire sont cités.</translation>
    </message>
    <message>
        <source>any month</source>
        <translation>tout mois</translation>
    </message>
    <message>
        <source>Start of the run</source>
        <translation>Début du déroulement</translation>
    </message>
    <message>
        <source>By default that of a run of the median length.</source>
        <translation>Par défaut, celui d’un déroulement de durée médiane.</translation>
    </message>
    <message>
        <source>a median run</source>
        <translation>un déroulement médian</translation>
    </message>
    <message>
        <source>What the limits of the table are on.</source>
        <translation>Ce sur quoi portent les limites du tableau.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>By default a range that suits the site.</source>
        <translation>Par défaut, une plage adaptée au site.</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenêtres</translation>
    </message>
    <message>
        <source>Lengths of unbroken good weather, in whole hours.</source>
        <translation>Durées de beau temps continu, en heures entières.</translation>
    </message>
    <message>
        <source>Values are interpolated across it. A longer one is a gap, at which a run is censored.</source>
        <translation>Les valeurs y sont interpolées. Un écart plus long est une lacune, où un déroulement est censuré.</translation>
    </message>
    <message>
        <source>A job was run through the observed weather from every hour. Its tasks and the time that it takes are given in %1.</source>
        <translation>Un chantier a été déroulé dans le temps observé à partir de chaque heure. Ses tâches et sa durée sont données dans %1.</translation>
    </message>
    <message>
        <source>Duration of a job</source>
        <translation>Durée d’un chantier</translation>
    </message>
    <message>
        <source>The waiting, and the limits that cause it, are shown in %1.</source>
        <translation>L’attente et les limites qui la causent sont présentées dans %1.</translation>
    </message>
    <message>
        <source>The duration from each start is shown in %1.</source>
        <translation>La durée pour chaque départ est présentée dans %1.</translation>
    </message>
    <message>
        <source>One run of the job is shown against the weather in %1.</source>
        <translation>Un déroulement du chantier est présenté avec le temps qu’il faisait dans %1.</translation>
    </message>
    <message>
        <source>The chance of finding a window at once is given for other limits and lengths in %1.</source>
        <translation>La chance de trouver une fenêtre sans attendre est donnée pour d’autres limites et durées dans %1.</translation>
    </message>
    <message>
        <source>--windows takes whole hours, not %1.</source>
        <translation>--windows attend des heures entières, et non %1.</translation>
    </message>
    <message>
        <source>Workability (%)</source>
        <translation>Opérabilité (%)</translation>
    </message>
    <message>
        <source>Window of %1 h</source>
        <translation>Fenêtre de %1 h</translation>
    </message>
    <message>
        <source>The share of hours at which an unbroken window begins, of those whose whole window was observed.</source>
        <translation>La part des heures où commence une fenêtre continue, parmi celles dont toute la fenêtre a été observée.</translation>
    </message>
    <message>
        <source>They stand for the climate, and not for single storms or return values.</source>
        <translation>Ils valent pour le climat, et non pour une tempête donnée ni pour des valeurs de retour.</translation>
    </message>
    <message>
        <source>%1 (estimated)</source>
        <translation>%1 (estimé)</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Nothing was pasted: the cells would reach beyond the last column.</source>
        <translation>Rien n’a été collé&#xa0;: les cellules dépasseraient la dernière colonne.</translation>
    </message>
    <message>
        <source>Store an Estimate</source>
        <translation>Enregistrer une estimation</translation>
    </message>
    <message>
        <source>the depth that each record of pressure gives</source>
        <translation>la profondeur que donne chaque enregistrement de pression</translation>
    </message>
    <message>
        <source>The wind&apos;s exponent is only for the power law: --wind-profile power.</source>
        <translation>L’exposant du vent ne vaut que pour la loi de puissance&#xa0;: --wind-profile power.</translation>
    </message>
    <message>
        <source>The reference is %1.</source>
        <translation>La référence est %1.</translation>
    </message>
    <message>
        <source>Estimate only the times that were not measured, and mark those rows. Of the measurements, Hs, Tz, Te, Tp and the direction are kept.</source>
        <translation>N’estimer que les instants non mesurés, et marquer ces lignes. Des mesures, Hs, Tz, Te, Tp et la direction sont gardées.</translation>
    </message>
    <message>
        <source>The reference&apos;s mean Hs is %1 % higher in its later years than in its earlier.</source>
        <translation>La Hs moyenne de la référence est plus haute de %1&#xa0;% dans ses dernières années que dans ses premières.</translation>
    </message>
    <message>
        <source>The reference&apos;s mean Hs is %1 % lower in its later years than in its earlier.</source>
        <translation>La Hs moyenne de la référence est plus basse de %1&#xa0;% dans ses dernières années que dans ses premières.</translation>
    </message>
    <message>
        <source>If its instrument or model changed, the estimate is biased.</source>
        <translation>Si son instrument ou son modèle a changé, l’estimation est biaisée.</translation>
    </message>
    <message>
        <source>Started in %1, the job is done within %2 in nine cases out of ten.</source>
        <translation>Commencé en %1, le chantier est fini en %2 neuf fois sur dix.</translation>
    </message>
    <message>
        <source>Those are the best and the worst months.</source>
        <translation>Ce sont le meilleur et le pire mois.</translation>
    </message>
    <message>
        <source>P90 is not known for some starts (%1): too many runs meet a gap or the end of the data first.</source>
        <translation>P90 est inconnu pour certains départs (%1)&#xa0;: trop de déroulements rencontrent d’abord une lacune ou la fin des données.</translation>
    </message>
    <message>
        <source>The data cover each month no more than once.</source>
        <translation>Les données ne couvrent chaque mois qu’une fois au plus.</translation>
    </message>
    <message>
        <source>The data cover each month only about %1 times.</source>
        <translation>Les données ne couvrent chaque mois qu’environ %1 fois.</translation>
    </message>
    <message>
        <source>Other years can differ much, above all in P90.</source>
        <translation>D’autres années peuvent beaucoup différer, surtout pour P90.</translation>
    </message>
    <message>
        <source>The task &quot;%1&quot; has no limits, and is done in any weather.</source>
        <translation>La tâche «&#xa0;%1&#xa0;» n’a pas de limites, et se fait par tous les temps.</translation>
    </message>
    <message>
        <source>Wind at (m)</source>
        <translation>Vent à (m)</translation>
    </message>
    <message>
        <source>Wind alpha</source>
        <translation>Alpha vent</translation>
    </message>
    <message>
        <source>Directionality of the mean</source>
        <translation>Directivité de la moyenne</translation>
    </message>
    <message>
        <source>The highest sea state with a spectrum, at %1 UTC, has an Hs of %2 and a Tp of %3.</source>
        <translation>Le plus fort état de mer doté d’un spectre, le %1 UTC, a une Hs de %2 et une Tp de %3.</translation>
    </message>
    <message>
        <source>Sea states used: %2 of %1. The rest are left out.</source>
        <translation>États de mer utilisés&#xa0;: %2 sur %1. Les autres sont écartés.</translation>
    </message>
    <message>
        <source>Mean %1 is %2. The highest is %3, at %4 UTC.</source>
        <translation>Pour %1, la moyenne est de %2. Le maximum est de %3, le %4 UTC.</translation>
    </message>
    <message>
        <source>Summary of sea and swell</source>
        <translation>Résumé de la mer du vent et de la houle</translation>
    </message>
    <message>
        <source>The position of the site is not known.</source>
        <translation>La position du site n’est pas connue.</translation>
    </message>
    <message>
        <source>The site lies at %1.</source>
        <translation>Le site se trouve à %1.</translation>
    </message>
    <message>
        <source>Its depth comes from each record of pressure.</source>
        <translation>Sa profondeur vient de chaque enregistrement de pression.</translation>
    </message>
    <message>
        <source>Fold the table away, or show it again</source>
        <translation>Replier le tableau, ou le montrer de nouveau</translation>
    </message>
    <message>
        <source>%1   |   Observations used: %2   |   Time observed: %3   |   Data return: %4</source>
        <translation>%1   |   Relevés utilisés&#xa0;: %2   |   Durée observée&#xa0;: %3   |   Couverture&#xa0;: %4</translation>
    </message>
    <message>
        <source>Save a Copy</source>
        <translation>Enregistrer une copie</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 copie</translation>
    </message>
    <message>
        <source>Saving a copy…</source>
        <translation>Enregistrement d’une copie…</translation>
    </message>
    <message>
        <source>Check a Project</source>
        <translation>Vérifier un projet</translation>
    </message>
    <message>
        <source>Checking the project…</source>
        <translation>Vérification du projet…</translation>
    </message>
    <message>
        <source>The project is sound.</source>
        <translation>Le projet est intact.</translation>
    </message>
    <message>
        <source>Name the New Project</source>
        <translation>Nommer le nouveau projet</translation>
    </message>
    <message>
        <source>%1 rescued</source>
        <translation>%1 récupéré</translation>
    </message>
    <message>
        <source>Copying what is sound…</source>
        <translation>Copie de ce qui est intact…</translation>
    </message>
    <message>
        <source>&amp;Save a Copy…</source>
        <translation>Enregistrer une &amp;copie…</translation>
    </message>
    <message>
        <source>Chec&amp;k a Project…</source>
        <translation>&amp;Vérifier un projet…</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Tutoriel</translation>
    </message>
    <message>
        <source>From a public buoy&apos;s files to a finished report</source>
        <translation>Des fichiers d’une bouée publique au rapport achevé</translation>
    </message>
    <message>
        <source>The fixed frequency is only for the split at that frequency: --split fixed.</source>
        <translation>La fréquence fixe ne sert qu’à la séparation à cette fréquence&#xa0;: --split fixed.</translation>
    </message>
    <message>
        <source>Data return is %1, so the data stand for %2.</source>
        <translation>La couverture est de %1&#xa0;; les données représentent donc %2.</translation>
    </message>
    <message>
        <source>Drag or Shift+arrows selects; + and − zoom; Home shows all.</source>
        <translation>Glisser ou Maj+flèches sélectionne&#xa0;; + et − zooment&#xa0;; Début montre tout.</translation>
    </message>
    <message>
        <source>Directions are as the instrument gave them. Unless it was set to allow for magnetic declination, they are from magnetic north.</source>
        <translation>Les directions sont celles que l’instrument a fournies. Sauf s’il était réglé pour tenir compte de la déclinaison magnétique, elles sont comptées depuis le nord magnétique.</translation>
    </message>
    <message>
        <source>The site was rescued from a damaged project. Under Records, Log says what was lost.</source>
        <translation>Le site provient du sauvetage d’un projet endommagé. Dans Enregistrements, le journal indique ce qui a été perdu.</translation>
    </message>
    <message>
        <source>lost to damage</source>
        <translation>perte due à un dommage</translation>
    </message>
    <message>
        <source>Observations without a direction, which the diagrams by direction leave out: %1.</source>
        <translation>Relevés sans direction, écartés des diagrammes par direction&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Units are SI and times are UTC. Directions are those from which waves or wind come, clockwise from north. A class includes its upper limit. Gravity is 9.81 m/s², sea water is 1025 kg/m³ and a year is 365.25 days.</source>
        <translation>Les unités sont celles du SI et les heures sont en UTC. Les directions sont celles d’où viennent les vagues ou le vent, dans le sens horaire depuis le nord. Une classe inclut sa borne supérieure. La pesanteur vaut 9.81 m/s², la masse volumique de l’eau de mer 1025 kg/m³, et l’année 365.25 jours.</translation>
    </message>
    <message>
        <source>For every row: %1</source>
        <translation>Pour toutes les lignes&#xa0;: %1</translation>
    </message>
    <message>
        <source>The project has the faults below. Copy the rest of it to a new project?</source>
        <translation>Le projet présente les défauts ci-dessous. Copier le reste dans un nouveau projet&#xa0;?</translation>
    </message>
    <message>
        <source>A copy is saved as %1. You are still working in the original.</source>
        <translation>Une copie est enregistrée sous %1. Vous travaillez toujours dans l’original.</translation>
    </message>
    <message>
        <source>None of the spectra can be split into wind sea and swell.</source>
        <translation>Aucun des spectres ne peut être séparé en mer du vent et houle.</translation>
    </message>
    <message>
        <source>Cells give parts per thousand of the pairs. Those under 0.05 are only shaded.</source>
        <translation>Les cases donnent la part des paires, en pour mille. Celles de moins de 0.05 sont seulement colorées.</translation>
    </message>
    <message>
        <source>Further faults, which the new project&apos;s log will list: %1.</source>
        <translation>Autres défauts, qui figureront au journal du nouveau projet : %1.</translation>
    </message>
    <message>
        <source>Quantities that cover the same times share a row.</source>
        <translation>Les grandeurs qui couvrent les mêmes périodes partagent une ligne.</translation>
    </message>
</context>
<context>
    <name>spindrift::Words</name>
    <message>
        <source>row %1, column %2: expected a number but found &quot;%3&quot;.</source>
        <translation>ligne %1, colonne %2&#xa0;: un nombre est attendu au lieu de «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>a power matrix needs two or more periods across the top, after a corner cell, and two or more heights down the side.</source>
        <translation>une matrice de puissance nécessite au moins deux périodes en tête des colonnes, après une case d’angle, et au moins deux hauteurs en tête des lignes.</translation>
    </message>
    <message>
        <source>row %1, column %2: the heading %3 is negative or comes twice.</source>
        <translation>ligne %1, colonne %2&#xa0;: l’en-tête %3 est négatif ou figure deux fois.</translation>
    </message>
    <message>
        <source>row %1 is longer than the row of periods, which must begin with a corner cell.</source>
        <translation>la ligne %1 est plus longue que celle des périodes, qui doit commencer par une case d’angle.</translation>
    </message>
    <message>
        <source>the power matrix holds no output above zero.</source>
        <translation>la matrice de puissance ne contient aucune production positive.</translation>
    </message>
    <message>
        <source>a table of outputs needs the columns &quot;time&quot; and &quot;output&quot;, in kW.</source>
        <translation>un tableau de productions nécessite les colonnes «&#xa0;time&#xa0;» et «&#xa0;output&#xa0;», en kW.</translation>
    </message>
    <message>
        <source>row %1: &quot;%2&quot; is not a time such as 2005-07-01T00:30Z, or comes twice.</source>
        <translation>ligne %1&#xa0;: «&#xa0;%2&#xa0;» n’est pas une date telle que 2005-07-01T00:30Z, ou figure deux fois.</translation>
    </message>
    <message>
        <source>the heading &quot;%1&quot; is not one of twelve sectors centred on 0, 30, 60 ... degrees.</source>
        <translation>l’en-tête «&#xa0;%1&#xa0;» n’est pas l’un des douze secteurs centrés sur 0, 30, 60… degrés.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the classes of knots: calm, 1-3, 4-6, 7-10, 11-16, 17-21, 22-27, 28-33, 34-40, 41-47, 48-55, 56-63, over 63.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas l’une des classes de nœuds&#xa0;: calm, 1-3, 4-6, 7-10, 11-16, 17-21, 22-27, 28-33, 34-40, 41-47, 48-55, 56-63, over 63.</translation>
    </message>
    <message>
        <source>a wind table needs exactly one column for the sector centred on %1 degrees.</source>
        <translation>une table des vents nécessite exactement une colonne pour le secteur centré sur %1 degrés.</translation>
    </message>
    <message>
        <source>the class &quot;%1&quot; has two rows.</source>
        <translation>la classe «&#xa0;%1&#xa0;» a deux lignes.</translation>
    </message>
    <message>
        <source>row &quot;%1&quot;, column %2: &quot;%3&quot; is not the count or share of a sector.</source>
        <translation>ligne «&#xa0;%1&#xa0;», colonne %2&#xa0;: «&#xa0;%3&#xa0;» n’est ni l’effectif ni la fréquence d’un secteur.</translation>
    </message>
    <message>
        <source>the wind table holds no winds.</source>
        <translation>la table des vents ne contient aucun vent.</translation>
    </message>
    <message>
        <source>Maxima give no value for one year or less: its probability 1 - 1/N would be 0.</source>
        <translation>Les maxima ne donnent pas de valeur pour un an ou moins&#xa0;: sa probabilité 1 - 1/N serait nulle.</translation>
    </message>
    <message>
        <source>Storms above the threshold are rarer than this period.</source>
        <translation>Les tempêtes dépassant le seuil sont plus rares que cette période.</translation>
    </message>
    <message>
        <source>The period holds less than one sea state.</source>
        <translation>La période contient moins d’un état de mer.</translation>
    </message>
    <message>
        <source>Over 5 times the observed years.</source>
        <translation>Plus de 5 fois la durée observée.</translation>
    </message>
    <message>
        <source>Under 20 years of data.</source>
        <translation>Moins de 20 ans de données.</translation>
    </message>
    <message>
        <source>no row begins with a number.</source>
        <translation>aucune ligne ne commence par un nombre.</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 doit être un nombre de %2 à %3, et non «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>%1 must be a whole number, not &quot;%2&quot;.</source>
        <translation>%1 doit être un entier, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>row %1: %2</source>
        <translation>ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>the highest Hs</source>
        <translation>la Hs maximale</translation>
    </message>
    <message>
        <source>month %1 of %2 is given twice.</source>
        <translation>le mois %1 de %2 figure deux fois.</translation>
    </message>
    <message>
        <source>the data return</source>
        <translation>le taux de couverture</translation>
    </message>
    <message>
        <source>&quot;missing&quot; must be empty, &quot;10-20%&quot; or &quot;over 20%&quot;.</source>
        <translation>«&#xa0;missing&#xa0;» doit être vide, ou valoir «&#xa0;10-20%&#xa0;» ou «&#xa0;over 20%&#xa0;».</translation>
    </message>
    <message>
        <source>a table with a row for each month needs the columns year, month and max.</source>
        <translation>un tableau à une ligne par mois nécessite les colonnes year, month et max.</translation>
    </message>
    <message>
        <source>the year</source>
        <translation>l’année</translation>
    </message>
    <message>
        <source>the month</source>
        <translation>le mois</translation>
    </message>
    <message>
        <source>the columns after the year must be January to December, in that order.</source>
        <translation>les colonnes qui suivent l’année doivent aller de January à December, dans cet ordre.</translation>
    </message>
    <message>
        <source>the lower limit</source>
        <translation>la limite inférieure</translation>
    </message>
    <message>
        <source>the upper limit</source>
        <translation>la limite supérieure</translation>
    </message>
    <message>
        <source>the count or share in the third column</source>
        <translation>l’effectif ou la fréquence de la troisième colonne</translation>
    </message>
    <message>
        <source>the classes must rise without overlapping.</source>
        <translation>les classes doivent croître sans se chevaucher.</translation>
    </message>
    <message>
        <source>every class is empty.</source>
        <translation>toutes les classes sont vides.</translation>
    </message>
    <message>
        <source>a table of maxima needs the year and twelve months, or the columns year, month and max.</source>
        <translation>un tableau de maxima nécessite l’année et douze mois, ou les colonnes year, month et max.</translation>
    </message>
    <message>
        <source>No interval: over a quarter of the resamples cannot be fitted.</source>
        <translation>Pas d’intervalle&#xa0;: plus du quart des rééchantillonnages ne peuvent pas être ajustés.</translation>
    </message>
    <message>
        <source>Too few records: %1 of the %2 needed.</source>
        <translation>Trop peu d’enregistrements&#xa0;: %1 sur les %2 requis.</translation>
    </message>
    <message>
        <source>This method needs records or a histogram.</source>
        <translation>Cette méthode nécessite des enregistrements ou un histogramme.</translation>
    </message>
    <message>
        <source>The fit does not converge.</source>
        <translation>L’ajustement ne converge pas.</translation>
    </message>
    <message>
        <source>No finite upper bound fits the data.</source>
        <translation>Aucune borne supérieure finie ne convient aux données.</translation>
    </message>
    <message>
        <source>No interval: a histogram has no years to resample.</source>
        <translation>Pas d’intervalle&#xa0;: un histogramme n’a pas d’années à rééchantillonner.</translation>
    </message>
    <message>
        <source>No interval: it needs records from three months or more.</source>
        <translation>Pas d’intervalle&#xa0;: il faut des enregistrements d’au moins trois mois.</translation>
    </message>
    <message>
        <source>This method needs records or a table of monthly maxima.</source>
        <translation>Cette méthode nécessite des enregistrements ou un tableau de maxima mensuels.</translation>
    </message>
    <message>
        <source>Too few years with a return of %1 %: %2 of the %3 needed.</source>
        <translation>Trop peu d’années couvertes à %1&#xa0;%&#xa0;: %2 sur les %3 requises.</translation>
    </message>
    <message>
        <source>Too few years with a return of %1 % in month %4: %2 of the %3 needed.</source>
        <translation>Trop peu d’années couvertes à %1&#xa0;% pour le mois %4&#xa0;: %2 sur les %3 requises.</translation>
    </message>
    <message>
        <source>All the maxima are the same.</source>
        <translation>Tous les maxima sont égaux.</translation>
    </message>
    <message>
        <source>All the maxima of month %1 are the same.</source>
        <translation>Tous les maxima du mois %1 sont égaux.</translation>
    </message>
    <message>
        <source>This method needs records.</source>
        <translation>Cette méthode nécessite des enregistrements.</translation>
    </message>
    <message>
        <source>The fit does not converge: try a lower threshold.</source>
        <translation>L’ajustement ne converge pas&#xa0;: essayez un seuil plus bas.</translation>
    </message>
    <message>
        <source>FT-1</source>
        <translation>FT-1</translation>
    </message>
    <message>
        <source>Weibull-2</source>
        <translation>Weibull-2</translation>
    </message>
    <message>
        <source>Weibull-3</source>
        <translation>Weibull-3</translation>
    </message>
    <message>
        <source>FT-3</source>
        <translation>FT-3</translation>
    </message>
    <message>
        <source>Annual maxima</source>
        <translation>Maxima annuels</translation>
    </message>
    <message>
        <source>Monthly maxima</source>
        <translation>Maxima mensuels</translation>
    </message>
    <message>
        <source>Storm peaks</source>
        <translation>Pics de tempête</translation>
    </message>
    <message>
        <source>the file is cut short in the middle of this line.</source>
        <translation>le fichier est tronqué au milieu de cette ligne.</translation>
    </message>
    <message>
        <source>expected four whole numbers (status, heave, north, west) but found &quot;%1&quot;.</source>
        <translation>quatre entiers (statut, pilonnement, nord, ouest) sont attendus au lieu de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>the file has no time column. Give its sampling rate with --rate.</source>
        <translation>le fichier n’a pas de colonne de temps. Donnez sa fréquence d’échantillonnage avec --rate.</translation>
    </message>
    <message>
        <source>expected %1 columns but found %2.</source>
        <translation>%1 colonnes sont attendues au lieu de %2.</translation>
    </message>
    <message>
        <source>the time %1 s does not follow the one before it.</source>
        <translation>l’instant %1 s ne suit pas le précédent.</translation>
    </message>
    <message>
        <source>its first column does not step like the seconds of a wave record (0.2 to 1000 Hz).</source>
        <translation>sa première colonne ne progresse pas comme les secondes d’un enregistrement de houle (0.2 à 1000 Hz).</translation>
    </message>
    <message>
        <source>its times step at %1 Hz, not at the %2 Hz given with --rate.</source>
        <translation>ses instants se suivent à %1 Hz, et non aux %2 Hz donnés avec --rate.</translation>
    </message>
    <message>
        <source>cannot be read (%1).</source>
        <translation>lecture impossible (%1).</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>le fichier est vide.</translation>
    </message>
    <message>
        <source>no row with a date and time follows these headings.</source>
        <translation>aucune ligne avec date et heure ne suit ces titres.</translation>
    </message>
    <message>
        <source>this is not the start of any wave or wind format that Spindrift reads.</source>
        <translation>ce n’est le début d’aucun format de houle ou de vent que lit Spindrift.</translation>
    </message>
    <message>
        <source>it has no station &quot;%1&quot;, only %2.</source>
        <translation>il n’a pas de station «&#xa0;%1&#xa0;», seulement %2.</translation>
    </message>
    <message>
        <source>the file holds no wave or wind data.</source>
        <translation>le fichier ne contient aucune donnée de houle ou de vent.</translation>
    </message>
    <message>
        <source>holds no file with wave or wind data.</source>
        <translation>ne contient aucun fichier de houle ou de vent.</translation>
    </message>
    <message>
        <source>the spectrum ends here, short of its 76 lines.</source>
        <translation>le spectre s’arrête ici, avant ses 76 lignes.</translation>
    </message>
    <message>
        <source>expected a number that is not negative but found &quot;%1&quot;.</source>
        <translation>un nombre positif ou nul est attendu au lieu de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>expected year, day of the year, hour and minute but found &quot;%1&quot;.</source>
        <translation>l’année, le jour de l’année, l’heure et la minute sont attendus au lieu de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>expected the wind&apos;s direction in tens of degrees and its speed in knots but found &quot;%1&quot;.</source>
        <translation>la direction du vent en dizaines de degrés et sa vitesse en nœuds sont attendues au lieu de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>the frequencies do not rise.</source>
        <translation>les fréquences ne sont pas croissantes.</translation>
    </message>
    <message>
        <source>expected the heading FOULA SPECTRUM but found &quot;%1&quot;.</source>
        <translation>le titre FOULA SPECTRUM est attendu au lieu de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1, line %2: Hs is given as %3 m, but the spectrum, which is used, has %4 m.</source>
        <translation>%1, ligne %2&#xa0;: la Hs indiquée est de %3 m, mais le spectre, qui fait foi, donne %4 m.</translation>
    </message>
    <message>
        <source>is larger than the limit of 2 GiB.</source>
        <translation>dépasse la limite de 2 Gio.</translation>
    </message>
    <message>
        <source>is packed more than %1 times over.</source>
        <translation>est compressé plus de %1 fois de suite.</translation>
    </message>
    <message>
        <source>the line is longer than the limit of 1 MiB.</source>
        <translation>la ligne dépasse la limite de 1 Mio.</translation>
    </message>
    <message>
        <source>the line has more than the limit of %1 columns.</source>
        <translation>la ligne dépasse la limite de %1 colonnes.</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is not a number.</source>
        <translation>%1 vaut «&#xa0;%2&#xa0;», qui n’est pas un nombre.</translation>
    </message>
    <message>
        <source>the displacements have no start time.</source>
        <translation>les déplacements n’ont pas de date de début.</translation>
    </message>
    <message>
        <source>the displacements have no sampling rate between 0.2 and 1000 Hz.</source>
        <translation>les déplacements n’ont pas de fréquence d’échantillonnage entre 0.2 et 1000 Hz.</translation>
    </message>
    <message>
        <source>the displacements and their times differ in number.</source>
        <translation>les déplacements et leurs dates ne sont pas en même nombre.</translation>
    </message>
    <message>
        <source>the unit of %1, &quot;%2&quot;, is not known. Give it with --column %1=%3:UNIT.</source>
        <translation>l’unité de %1, «&#xa0;%2&#xa0;», est inconnue. Donnez-la avec --column %1=%3:UNITÉ.</translation>
    </message>
    <message>
        <source>no time</source>
        <translation>sans date</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not say which period it is. Say so with --column &quot;%1=tz&quot;, or te, tp or ignore.</source>
        <translation>«&#xa0;%1&#xa0;» ne précise pas de quelle période il s’agit. Indiquez-le avec --column &quot;%1=tz&quot;, ou te, tp ou ignore.</translation>
    </message>
    <message>
        <source>the unit of %1 is &quot;%2&quot;, but spectra are read only in m2/Hz against Hz.</source>
        <translation>l’unité de %1 est «&#xa0;%2&#xa0;», mais les spectres ne sont lus qu’en m2/Hz en fonction de Hz.</translation>
    </message>
    <message>
        <source>spectrum missing or empty</source>
        <translation>spectre absent ou vide</translation>
    </message>
    <message>
        <source>it does not cover the point %1,%2. Its nearest is %3,%4.</source>
        <translation>il ne couvre pas le point %1,%2. Le plus proche est %3,%4.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 places.</source>
        <translation>%1 dépasse la limite de %2 lieux.</translation>
    </message>
    <message>
        <source>it holds a grid from %1,%2 to %3,%4. Choose a point with --point LATITUDE,LONGITUDE.</source>
        <translation>il contient une grille de %1,%2 à %3,%4. Choisissez un point avec --point LATITUDE,LONGITUDE.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 values.</source>
        <translation>%1 dépasse la limite de %2 valeurs.</translation>
    </message>
    <message>
        <source>%1 holds text where numbers were expected.</source>
        <translation>%1 contient du texte là où des nombres sont attendus.</translation>
    </message>
    <message>
        <source>the unit of %1 is &quot;%2&quot;, which is not a count of time from a date.</source>
        <translation>l’unité de %1 est «&#xa0;%2&#xa0;», qui n’est pas un temps compté depuis une date.</translation>
    </message>
    <message>
        <source>%1 is not counted in the Gregorian calendar (%2, %3).</source>
        <translation>%1 n’est pas compté dans le calendrier grégorien (%2, %3).</translation>
    </message>
    <message>
        <source>NetCDF needs the library %1, which is not installed.</source>
        <translation>NetCDF nécessite la bibliothèque %1, qui n’est pas installée.</translation>
    </message>
    <message>
        <source>the NetCDF file is damaged or cut short.</source>
        <translation>le fichier NetCDF est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>the NetCDF file is damaged or cut short (%1).</source>
        <translation>le fichier NetCDF est endommagé ou tronqué (%1).</translation>
    </message>
    <message>
        <source>it has no values at its grid point %1,%2, which may lie on land. Choose another with --point.</source>
        <translation>il n’a pas de valeurs au point de grille %1,%2, peut-être situé à terre. Choisissez-en un autre avec --point.</translation>
    </message>
    <message>
        <source>is neither a text table nor an .xlsx workbook.</source>
        <translation>n’est ni un tableau en texte ni un classeur .xlsx.</translation>
    </message>
    <message>
        <source>is larger than the limit of 16 MiB for a table of this kind.</source>
        <translation>dépasse la limite de 16 Mio pour un tableau de ce type.</translation>
    </message>
    <message>
        <source>no heave in the whole record</source>
        <translation>aucun pilonnement dans tout l’enregistrement</translation>
    </message>
    <message>
        <source>repeated time</source>
        <translation>date répétée</translation>
    </message>
    <message>
        <source>its times do not step like those of a wave record (0.2 to 1000 Hz).</source>
        <translation>ses instants ne se suivent pas comme ceux d’un enregistrement de houle (0.2 à 1000 Hz).</translation>
    </message>
    <message>
        <source>%1 holds no date, so it starts at 1970-01-01T00:00:00Z. Give its start with --start.</source>
        <translation>%1 n’est pas daté et commence donc à 1970-01-01T00:00:00Z. Donnez son début avec --start.</translation>
    </message>
    <message>
        <source>expected %1 bands of rising frequency but found %2.</source>
        <translation>%1 bandes de fréquence croissante sont attendues au lieu de %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date avec heure.</translation>
    </message>
    <message>
        <source>expected pairs of a value and a rising frequency in brackets.</source>
        <translation>des paires d’une valeur et d’une fréquence croissante entre parenthèses sont attendues.</translation>
    </message>
    <message>
        <source>holds only the directions of NDBC spectra. Import it together with their densities, under the names that NDBC gave the files.</source>
        <translation>ne contient que les directions de spectres NDBC. Importez-le avec leurs densités, sous les noms que le NDBC a donnés aux fichiers.</translation>
    </message>
    <message>
        <source>%1 was read without directions, which need both alpha1 and r1 at its times.</source>
        <translation>%1 a été lu sans directions, qui nécessitent alpha1 et r1 aux mêmes dates.</translation>
    </message>
    <message>
        <source>last line cut short</source>
        <translation>dernière ligne tronquée</translation>
    </message>
    <message>
        <source>%1: its positions lie up to %2 degrees apart, but are read as one site.</source>
        <translation>%1&#xa0;: ses positions s’écartent jusqu’à %2 degrés, mais sont lues comme un seul site.</translation>
    </message>
    <message>
        <source>most of its wave heights are above 20 m. Give their unit, as with --column Hs=hs:cm, or their missing code with --missing.</source>
        <translation>la plupart de ses hauteurs dépassent 20 m. Donnez leur unité, par exemple avec --column Hs=hs:cm, ou leur code d’absence avec --missing.</translation>
    </message>
    <message>
        <source>no wave height or wind speed</source>
        <translation>ni hauteur de houle ni vitesse de vent</translation>
    </message>
    <message>
        <source>--column takes HEADING=ROLE or HEADING=ROLE:UNIT, not &quot;%1&quot;. The roles are %2.</source>
        <translation>--column attend TITRE=RÔLE ou TITRE=RÔLE:UNITÉ, et non «&#xa0;%1&#xa0;». Les rôles sont %2.</translation>
    </message>
    <message>
        <source>--column: &quot;%1&quot; is not a unit of %2.</source>
        <translation>--column&#xa0;: «&#xa0;%1&#xa0;» n’est pas une unité de %2.</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Ne pas utiliser</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Seconde</translation>
    </message>
    <message>
        <source>Millisecond</source>
        <translation>Milliseconde</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Start of record</source>
        <translation>Début de l’enregistrement</translation>
    </message>
    <message>
        <source>Quality flag</source>
        <translation>Code qualité</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Hs</source>
        <translation>Hs</translation>
    </message>
    <message>
        <source>Hmax</source>
        <translation>Hmax</translation>
    </message>
    <message>
        <source>A period: say which</source>
        <translation>Une période, à préciser</translation>
    </message>
    <message>
        <source>Te is estimated</source>
        <translation>Te est estimée</translation>
    </message>
    <message>
        <source>Eastward wind</source>
        <translation>Vent vers l’est</translation>
    </message>
    <message>
        <source>Northward wind</source>
        <translation>Vent vers le nord</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>Water depth</source>
        <translation>Profondeur d’eau</translation>
    </message>
    <message>
        <source>Heave</source>
        <translation>Pilonnement</translation>
    </message>
    <message>
        <source>Displacement north</source>
        <translation>Déplacement nord</translation>
    </message>
    <message>
        <source>Displacement east</source>
        <translation>Déplacement est</translation>
    </message>
    <message>
        <source>Displacement west</source>
        <translation>Déplacement ouest</translation>
    </message>
    <message>
        <source>Flagged by the maker</source>
        <translation>Signalé par le capteur</translation>
    </message>
    <message>
        <source>some dates have the day first and some the month, and the rows are not in a sequence that tells which. Write the dates in one order.</source>
        <translation>certaines dates commencent par le jour et d’autres par le mois, et l’ordre des lignes ne permet pas de trancher. Écrivez les dates dans un seul ordre.</translation>
    </message>
    <message>
        <source>%1, line %2: the order of day and month changes here. The dates were read so that the rows stay in sequence.</source>
        <translation>%1, ligne %2&#xa0;: l’ordre du jour et du mois change ici. Les dates ont été lues de façon que les lignes se suivent.</translation>
    </message>
    <message>
        <source>this date does not exist in the order given with --date-order.</source>
        <translation>cette date n’existe pas dans l’ordre donné avec --date-order.</translation>
    </message>
    <message>
        <source>the date could be %1 or %2. Say whether the day or the month comes first, with --date-order dmy or --date-order mdy.</source>
        <translation>la date peut être %1 ou %2. Précisez si le jour ou le mois vient en premier, avec --date-order dmy ou --date-order mdy.</translation>
    </message>
    <message>
        <source>IOC and QARTOD: 3 is suspect, 4 and 9 fail</source>
        <translation>COI et QARTOD&#xa0;: 3 suspect, 4 et 9 invalides</translation>
    </message>
    <message>
        <source>Channel Coastal Observatory: 1, 7 and 9 fail</source>
        <translation>Channel Coastal Observatory&#xa0;: 1, 7 et 9 invalides</translation>
    </message>
    <message>
        <source>MEDS: 3 is suspect, 4 and 7 fail</source>
        <translation>MEDS&#xa0;: 3 suspect, 4 et 7 invalides</translation>
    </message>
    <message>
        <source>All but 0 fail</source>
        <translation>Tous invalides sauf 0</translation>
    </message>
    <message>
        <source>Give its unit with --column &quot;%1=%2:UNIT&quot;.</source>
        <translation>Donnez son unité avec --column &quot;%1=%2:UNITÉ&quot;.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is no known unit, so %3 was read in %4. %5</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» n’est pas une unité connue, %3 a donc été lu en %4. %5</translation>
    </message>
    <message>
        <source>not an hourly mean</source>
        <translation>pas une moyenne horaire</translation>
    </message>
    <message>
        <source>%1, line %2: the row has too few columns. Its last ones were taken as missing.</source>
        <translation>%1, ligne %2&#xa0;: la ligne a trop peu de colonnes. Les dernières sont considérées comme manquantes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a row of the table.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une ligne du tableau.</translation>
    </message>
    <message>
        <source>the table names more than the limit of %1 stations. If a column is wrongly taken for the station, say so with --column HEADING=ignore.</source>
        <translation>le tableau dépasse la limite de %1 stations. Si une colonne est prise à tort pour la station, indiquez-le avec --column TITRE=ignore.</translation>
    </message>
    <message>
        <source>%1 names no time zone, so its times were taken as UTC. If they are the agency&apos;s local time, give --zone %2.</source>
        <translation>%1 ne nomme pas de fuseau&#xa0;: ses heures sont lues en UTC. S’il s’agit de l’heure locale de l’organisme, donnez --zone %2.</translation>
    </message>
    <message>
        <source>the flags under &quot;%1&quot; could mean several things. Say which with --flags ioc, cco, meds, nonzero or none.</source>
        <translation>les codes de la colonne «&#xa0;%1&#xa0;» sont ambigus. Précisez leur sens avec --flags ioc, cco, meds, nonzero ou none.</translation>
    </message>
    <message>
        <source>the compressed file is cut short.</source>
        <translation>le fichier compressé est tronqué.</translation>
    </message>
    <message>
        <source>the compressed data are damaged.</source>
        <translation>les données compressées sont endommagées.</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked (%2).</source>
        <translation>%1 ne peut pas être décompressé (%2).</translation>
    </message>
    <message>
        <source>the compressed data of %1 are damaged.</source>
        <translation>les données compressées de %1 sont endommagées.</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of 1 GiB.</source>
        <translation>dépasse la limite de 1 Gio une fois décompressé.</translation>
    </message>
    <message>
        <source>the archive or workbook is damaged or cut short.</source>
        <translation>l’archive ou le classeur est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>holds more than the limit of %1 files.</source>
        <translation>dépasse la limite de %1 fichiers.</translation>
    </message>
    <message>
        <source>its UTF-16 text is damaged or cut short.</source>
        <translation>son texte UTF-16 est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>the workbook&apos;s part %1 is damaged.</source>
        <translation>la partie %1 du classeur est endommagée.</translation>
    </message>
    <message>
        <source>its format, %1, is not one that Spindrift reads. %2</source>
        <translation>Spindrift ne lit pas son format, %1. %2</translation>
    </message>
    <message>
        <source>Import it together with its 0xF20 file.</source>
        <translation>Importez-le avec son fichier 0xF20.</translation>
    </message>
    <message>
        <source>Download or convert it as NetCDF.</source>
        <translation>Téléchargez-le ou convertissez-le en NetCDF.</translation>
    </message>
    <message>
        <source>Save it as .xlsx or CSV.</source>
        <translation>Enregistrez-le en .xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>Interpolate</source>
        <translation>Interpoler</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Réparer</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Accepter</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rejeter</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, ligne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>good</source>
        <translation>bon</translation>
    </message>
    <message>
        <source>calm</source>
        <translation>calme</translation>
    </message>
    <message>
        <source>suspect</source>
        <translation>suspect</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>invalide</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>retouché</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rejeté</translation>
    </message>
    <message>
        <source>Missing samples</source>
        <translation>Éch. manquants</translation>
    </message>
    <message>
        <source>Maker&apos;s flags</source>
        <translation>Alertes capteur</translation>
    </message>
    <message>
        <source>Short record</source>
        <translation>Enreg. court</translation>
    </message>
    <message>
        <source>Flat run</source>
        <translation>Palier</translation>
    </message>
    <message>
        <source>Spike</source>
        <translation>Pointe</translation>
    </message>
    <message>
        <source>Excursion</source>
        <translation>Excursion</translation>
    </message>
    <message>
        <source>Rate of change</source>
        <translation>Variation rapide</translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation>Accélération</translation>
    </message>
    <message>
        <source>Shift in mean</source>
        <translation>Saut de moyenne</translation>
    </message>
    <message>
        <source>Longest period</source>
        <translation>Période max.</translation>
    </message>
    <message>
        <source>Skewness</source>
        <translation>Asymétrie</translation>
    </message>
    <message>
        <source>Kurtosis</source>
        <translation>Kurtosis</translation>
    </message>
    <message>
        <source>Steepness</source>
        <translation>Cambrure</translation>
    </message>
    <message>
        <source>Source&apos;s flag</source>
        <translation>Code de la source</translation>
    </message>
    <message>
        <source>Zero height</source>
        <translation>Hauteur nulle</translation>
    </message>
    <message>
        <source>Impossible value</source>
        <translation>Valeur impossible</translation>
    </message>
    <message>
        <source>Flat line</source>
        <translation>Valeur figée</translation>
    </message>
    <message>
        <source>Lone jump</source>
        <translation>Saut isolé</translation>
    </message>
    <message>
        <source>Unreliable correction</source>
        <translation>Correction peu fiable</translation>
    </message>
    <message>
        <source>the disk is full. Nothing was changed.</source>
        <translation>le disque est plein. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>the disk refused to read or write; it may be full. Nothing was changed.</source>
        <translation>le disque a refusé la lecture ou l’écriture&#xa0;; il est peut-être plein. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>the project or its folder is read-only. Nothing was changed.</source>
        <translation>le projet ou son dossier est en lecture seule. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>another program is using the project. Nothing was changed; try again when it has finished.</source>
        <translation>un autre programme utilise le projet. Rien n’a été modifié&#xa0;; réessayez quand il aura fini.</translation>
    </message>
    <message>
        <source>cannot be opened. Check that its folder exists and may be written to.</source>
        <translation>ouverture impossible. Vérifiez que son dossier existe et qu’il est accessible en écriture.</translation>
    </message>
    <message>
        <source>the project cannot be used (%1). Nothing was changed.</source>
        <translation>le projet est inutilisable (%1). Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Temporary storage</source>
        <translation>Stockage temporaire</translation>
    </message>
    <message>
        <source>The deployment from %1 ends before it starts.</source>
        <translation>Le déploiement du %1 finit avant de commencer.</translation>
    </message>
    <message>
        <source>The deployment from %1 starts before the one before it has ended.</source>
        <translation>Le déploiement du %1 commence avant la fin du précédent.</translation>
    </message>
    <message>
        <source>The deployment from %1 needs an end, since its sensitivity changes steadily.</source>
        <translation>Le déploiement du %1 doit avoir une fin, car sa sensibilité dérive régulièrement.</translation>
    </message>
    <message>
        <source>The sensitivity of the deployment from %1 changes outside its dates.</source>
        <translation>La sensibilité du déploiement du %1 change en dehors de ses dates.</translation>
    </message>
    <message>
        <source>It is already rejected.</source>
        <translation>Il est déjà rejeté.</translation>
    </message>
    <message>
        <source>It already counts.</source>
        <translation>Il compte déjà.</translation>
    </message>
    <message>
        <source>It has no edits to revert.</source>
        <translation>Il n’a aucune retouche à défaire.</translation>
    </message>
    <message>
        <source>It has been accepted or rejected.</source>
        <translation>Il a été accepté ou rejeté.</translation>
    </message>
    <message>
        <source>No sample is flagged for repair.</source>
        <translation>Aucun échantillon n’est signalé pour réparation.</translation>
    </message>
    <message>
        <source>There is no sample %1: the samples are numbered 0 to %2.</source>
        <translation>Il n’y a pas d’échantillon %1&#xa0;: ils sont numérotés de 0 à %2.</translation>
    </message>
    <message>
        <source>Too little of the measured record would be left. Reject it instead.</source>
        <translation>Il resterait trop peu de l’enregistrement mesuré. Rejetez-le plutôt.</translation>
    </message>
    <message>
        <source>It gives no possible wave height. Cut or interpolate its faulty samples first.</source>
        <translation>Il ne donne aucune hauteur possible. Coupez ou interpolez d’abord ses échantillons défectueux.</translation>
    </message>
    <message>
        <source>It is an imported sea state, without samples.</source>
        <translation>C’est un état de mer importé, sans échantillons.</translation>
    </message>
    <message>
        <source>Its height is impossible.</source>
        <translation>Sa hauteur est impossible.</translation>
    </message>
    <message>
        <source>The site has no edit number %1.</source>
        <translation>Le site n’a pas de retouche numéro %1.</translation>
    </message>
    <message>
        <source>summary of a spectrum or record that the site has</source>
        <translation>résumé d’un spectre ou d’un enregistrement déjà présent</translation>
    </message>
    <message>
        <source>Data from %1,%2 were added to the site %3, which lies at %4,%5.</source>
        <translation>Des données de %1,%2 ont été ajoutées au site %3, situé à %4,%5.</translation>
    </message>
    <message>
        <source>failed the check &quot;%1&quot;</source>
        <translation>échec au contrôle «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>time already present</source>
        <translation>date déjà présente</translation>
    </message>
    <message>
        <source>%1: the site already has a different record at %2, which is kept. If this file starts at another time, give that with --start.</source>
        <translation>%1&#xa0;: le site a déjà un autre enregistrement le %2, qui est conservé. Si ce fichier commence à une autre date, donnez-la avec --start.</translation>
    </message>
    <message>
        <source>Left out, %1: %2.</source>
        <translation>Écartés, %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Passed over, no wave or wind data: %1</source>
        <translation>Ignoré, sans données de houle ni de vent&#xa0;: %1</translation>
    </message>
    <message>
        <source>--column: no file has a column &quot;%1&quot;.</source>
        <translation>--column&#xa0;: aucun fichier n’a de colonne «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Files read: %1. Rows read: %2.</source>
        <translation>Fichiers lus&#xa0;: %1. Lignes lues&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Records added: %1.</source>
        <translation>Enregistrements ajoutés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Sea states added: %1.</source>
        <translation>États de mer ajoutés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Spectra added: %1.</source>
        <translation>Spectres ajoutés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Wind observations added: %1.</source>
        <translation>Observations de vent ajoutées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Nothing new was added.</source>
        <translation>Rien de nouveau n’a été ajouté.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Site</translation>
    </message>
    <message>
        <source>there is no such project.</source>
        <translation>ce projet n’existe pas.</translation>
    </message>
    <message>
        <source>A project needs a file name.</source>
        <translation>Un projet doit avoir un nom de fichier.</translation>
    </message>
    <message>
        <source>the site is no longer in the project.</source>
        <translation>le site n’est plus dans le projet.</translation>
    </message>
    <message>
        <source>the record is no longer in the project.</source>
        <translation>l’enregistrement n’est plus dans le projet.</translation>
    </message>
    <message>
        <source>the project was saved by a newer Spindrift (format %1; this one reads up to %2). Nothing was changed; install the newer version to open it.</source>
        <translation>le projet a été enregistré par un Spindrift plus récent (format %1&#xa0;; celui-ci lit jusqu’au format %2). Rien n’a été modifié&#xa0;; installez la nouvelle version pour l’ouvrir.</translation>
    </message>
    <message>
        <source>A site needs a name.</source>
        <translation>Un site doit avoir un nom.</translation>
    </message>
    <message>
        <source>The project already has a site named &quot;%1&quot;.</source>
        <translation>Le projet a déjà un site nommé «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A depth must be above zero.</source>
        <translation>Une profondeur doit être supérieure à zéro.</translation>
    </message>
    <message>
        <source>There is no import %1. &apos;spindrift info&apos; lists them under the sources.</source>
        <translation>Il n’y a pas d’import %1. «&#xa0;spindrift info&#xa0;» les liste sous les sources.</translation>
    </message>
    <message>
        <source>%1 % of the record is at fault, and Repair fills less than 10 %.</source>
        <translation>%1&#xa0;% de l’enregistrement est défectueux, et Réparer comble moins de 10&#xa0;%.</translation>
    </message>
    <message>
        <source>A and C are needed, and crests and troughs are both given as positive.</source>
        <translation>A et C sont requis, et crêtes et creux se donnent en valeurs positives.</translation>
    </message>
    <message>
        <source>A + C is over 50 m. Heights are in metres.</source>
        <translation>A + C dépasse 50 m. Les hauteurs sont en mètres.</translation>
    </message>
    <message>
        <source>B cannot be more than A, nor D more than C.</source>
        <translation>B ne peut pas dépasser A, ni D dépasser C.</translation>
    </message>
    <message>
        <source>Give both B and D, or neither.</source>
        <translation>Donnez à la fois B et D, ou aucun des deux.</translation>
    </message>
    <message>
        <source>Nz must be at least 5, unless the record is a calm.</source>
        <translation>Nz doit valoir au moins 5, sauf si l’enregistrement est un calme.</translation>
    </message>
    <message>
        <source>The duration and Nz must give a period of 1 to 60 s.</source>
        <translation>La durée et Nz doivent donner une période de 1 à 60 s.</translation>
    </message>
    <message>
        <source>the project already holds data. Make the demo under a new name.</source>
        <translation>le projet contient déjà des données. Créez la démo sous un nouveau nom.</translation>
    </message>
    <message>
        <source>its dates seem to begin with a year of two digits. Give their order with --date-order ymd, dmy or mdy.</source>
        <translation>ses dates semblent commencer par une année à deux chiffres. Donnez leur ordre avec --date-order ymd, dmy ou mdy.</translation>
    </message>
    <message>
        <source>the duration has no unit. Head it &quot;minutes&quot; or &quot;seconds&quot;.</source>
        <translation>la durée n’a pas d’unité. Intitulez sa colonne «&#xa0;minutes&#xa0;» ou «&#xa0;seconds&#xa0;».</translation>
    </message>
    <message>
        <source>the unit &quot;%1&quot; is not one of m, cm, ft, s and min.</source>
        <translation>l’unité «&#xa0;%1&#xa0;» ne fait pas partie de m, cm, ft, s et min.</translation>
    </message>
    <message>
        <source>the charts have no duration. Add a column &quot;minutes&quot;, or give it with --record-minutes.</source>
        <translation>les enregistrements sur papier n’ont pas de durée. Ajoutez une colonne «&#xa0;minutes&#xa0;», ou donnez-la avec --record-minutes.</translation>
    </message>
    <message>
        <source>elevation</source>
        <translation>l’élévation</translation>
    </message>
    <message>
        <source>time</source>
        <translation>le temps</translation>
    </message>
    <message>
        <source>the frequency</source>
        <translation>la fréquence</translation>
    </message>
    <message>
        <source>the density</source>
        <translation>la densité</translation>
    </message>
    <message>
        <source>the time</source>
        <translation>l’heure</translation>
    </message>
    <message>
        <source>a band&apos;s value</source>
        <translation>la valeur d’une bande</translation>
    </message>
    <message>
        <source>Day of the year</source>
        <translation>Jour de l’année</translation>
    </message>
    <message>
        <source>AM or PM</source>
        <translation>AM ou PM</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuseau horaire</translation>
    </message>
    <message>
        <source>%1: %2 heights of 9.99 m stand far above the rest, and were taken for a missing code. They are kept as failed; accept them if they are real.</source>
        <translation>%1&#xa0;: %2 hauteurs de 9.99 m dépassent de loin les autres et ont été prises pour un code de valeur manquante. Elles sont gardées en échec&#xa0;; acceptez-les si elles sont réelles.</translation>
    </message>
    <message>
        <source>SWAN spectra</source>
        <translation>spectres SWAN</translation>
    </message>
    <message>
        <source>SWAN table</source>
        <translation>tableau SWAN</translation>
    </message>
    <message>
        <source>Datawell directions without densities</source>
        <translation>directions Datawell sans densités</translation>
    </message>
    <message>
        <source>It has been rejected.</source>
        <translation>Il a été rejeté.</translation>
    </message>
    <message>
        <source>%1 sea states differ from, or hold more than, those that the site has at their times, which are kept. To replace those, remove their import and import these files again.</source>
        <translation>%1 états de mer diffèrent de ceux que le site a aux mêmes heures, ou sont plus complets&#xa0;; ceux du site sont gardés. Pour les remplacer, supprimez leur import et importez de nouveau ces fichiers.</translation>
    </message>
    <message>
        <source>its title lines give the elevation different units. Say which holds, as with --column %1=heave:cm.</source>
        <translation>ses lignes de titre donnent plusieurs unités à l’élévation. Indiquez la bonne, par exemple avec --column %1=heave:cm.</translation>
    </message>
    <message>
        <source>Its sea states were removed.</source>
        <translation>Ses états de mer ont été supprimés.</translation>
    </message>
    <message>
        <source>%1 sea states that the site already had lie within 20 minutes of the new spectra or records, which take their place.</source>
        <translation>%1 états de mer déjà présents sont à moins de 20 minutes des nouveaux spectres ou enregistrements, qui les remplacent.</translation>
    </message>
    <message>
        <source>%1 spectra lie within 20 minutes of records, which take their place.</source>
        <translation>%1 spectres sont à moins de 20 minutes d’enregistrements, qui les remplacent.</translation>
    </message>
    <message>
        <source>no readings</source>
        <translation>aucune lecture</translation>
    </message>
    <message>
        <source>%1 values of %2 come from %3, before or after the variable that is preferred.</source>
        <translation>%1 valeurs de %2 viennent de %3, avant ou après la variable préférée.</translation>
    </message>
    <message>
        <source>many different samples share one time, so the fractions of seconds seem to be lost. If a column holds them, name it with --column HEADING=millisecond.</source>
        <translation>beaucoup d’échantillons différents ont la même heure&#xa0;: les fractions de seconde semblent perdues. Si une colonne les contient, nommez-la avec --column EN-TÊTE=millisecond.</translation>
    </message>
    <message>
        <source>Datawell Waverider heave</source>
        <translation>Pilonnement Datawell Waverider</translation>
    </message>
    <message>
        <source>Surface elevation</source>
        <translation>Élévation de la surface</translation>
    </message>
    <message>
        <source>Spotter heave</source>
        <translation>Pilonnement Spotter</translation>
    </message>
    <message>
        <source>Kept under its own name</source>
        <translation>Gardée sous son propre nom</translation>
    </message>
    <message>
        <source>Eastward current</source>
        <translation>Courant vers l’est</translation>
    </message>
    <message>
        <source>Northward current</source>
        <translation>Courant vers le nord</translation>
    </message>
    <message>
        <source>NetCDF</source>
        <translation>NetCDF</translation>
    </message>
    <message>
        <source>Datawell spectrum</source>
        <translation>Spectre Datawell</translation>
    </message>
    <message>
        <source>Datawell Waverider 4 spectra</source>
        <translation>Spectres Datawell Waverider 4</translation>
    </message>
    <message>
        <source>Foula spectrum</source>
        <translation>Spectre Foula</translation>
    </message>
    <message>
        <source>NDBC spectra</source>
        <translation>Spectres NDBC</translation>
    </message>
    <message>
        <source>Spotter spectra</source>
        <translation>Spectres Spotter</translation>
    </message>
    <message>
        <source>Chart records</source>
        <translation>Enregistrements sur papier</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Tz</source>
        <translation>Tz</translation>
    </message>
    <message>
        <source>Te</source>
        <translation>Te</translation>
    </message>
    <message>
        <source>Tp</source>
        <translation>Tp</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Vent</translation>
    </message>
    <message>
        <source>Wind from</source>
        <translation>Vent de</translation>
    </message>
    <message>
        <source>Waves from</source>
        <translation>Direction des vagues</translation>
    </message>
    <message>
        <source>Tm01</source>
        <translation>Tm01</translation>
    </message>
    <message>
        <source>H1/3</source>
        <translation>H1/3</translation>
    </message>
    <message>
        <source>H1/10</source>
        <translation>H1/10</translation>
    </message>
    <message>
        <source>Mean direction</source>
        <translation>Direction moyenne</translation>
    </message>
    <message>
        <source>Peak direction</source>
        <translation>Direction au pic</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Étalement</translation>
    </message>
    <message>
        <source>Swell Hs</source>
        <translation>Hs de la houle</translation>
    </message>
    <message>
        <source>Swell period</source>
        <translation>Période de la houle</translation>
    </message>
    <message>
        <source>Swell from</source>
        <translation>Direction de la houle</translation>
    </message>
    <message>
        <source>Wind sea Hs</source>
        <translation>Hs de la mer du vent</translation>
    </message>
    <message>
        <source>Wind sea period</source>
        <translation>Période de la mer du vent</translation>
    </message>
    <message>
        <source>Wind sea from</source>
        <translation>Direction de la mer du vent</translation>
    </message>
    <message>
        <source>Gust</source>
        <translation>Rafale</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Courant</translation>
    </message>
    <message>
        <source>Current towards</source>
        <translation>Courant vers</translation>
    </message>
    <message>
        <source>Water level</source>
        <translation>Niveau d’eau</translation>
    </message>
    <message>
        <source>Sea temperature</source>
        <translation>Température de la mer</translation>
    </message>
    <message>
        <source>Values up to %1 would need %2 classes of %3. Choose wider classes.</source>
        <translation>Des valeurs jusqu’à %1 demanderaient %2 classes de %3. Choisissez des classes plus larges.</translation>
    </message>
    <message>
        <source>All the values are the same.</source>
        <translation>Toutes les valeurs sont égales.</translation>
    </message>
    <message>
        <source>The values fill too few classes: narrower classes are needed.</source>
        <translation>Les valeurs remplissent trop peu de classes&#xa0;: il faut des classes plus étroites.</translation>
    </message>
    <message>
        <source>Too few values lie above the cut-off of %1.</source>
        <translation>Trop peu de valeurs dépassent la coupure de %1.</translation>
    </message>
    <message>
        <source>The location must lie between %1 and the mean, %2.</source>
        <translation>La position doit être comprise entre %1 et la moyenne, %2.</translation>
    </message>
    <message>
        <source>The bound must lie above the highest value, %1.</source>
        <translation>La borne doit dépasser la plus forte valeur, %1.</translation>
    </message>
    <message>
        <source>Too few storms above %1: %2 of the %3 needed.</source>
        <translation>Trop peu de tempêtes au-dessus de %1&#xa0;: %2 sur les %3 nécessaires.</translation>
    </message>
    <message>
        <source>%1 has values at several levels, of which only the first was read.</source>
        <translation>%1 a des valeurs à plusieurs niveaux, dont seul le premier a été lu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was left out, since its flags could mean several things. Say which with --flags ioc, nonzero or none.</source>
        <translation>«&#xa0;%1&#xa0;» a été écarté, car ses indicateurs peuvent avoir plusieurs sens. Précisez-le avec --flags ioc, nonzero ou none.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was left out, since most of its cells are not numbers.</source>
        <translation>«&#xa0;%1&#xa0;» a été écarté, car la plupart de ses cellules ne sont pas des nombres.</translation>
    </message>
    <message>
        <source>cells under &quot;%1&quot; that are not numbers were taken as missing: %2.</source>
        <translation>cellules non numériques sous «&#xa0;%1&#xa0;», prises pour manquantes&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
    </message>
    <message>
        <source>many values of &quot;%1&quot; cannot be %2, so it was kept under its own name. If its unit is another, give --column &quot;%1=%3:UNIT&quot;.</source>
        <translation>beaucoup de valeurs de «&#xa0;%1&#xa0;» ne peuvent pas être %2&#xa0;: la colonne est gardée sous son propre nom. Si son unité est autre, donnez --column &quot;%1=%3:UNITÉ&quot;.</translation>
    </message>
    <message>
        <source>%1 under &quot;%2&quot; stands far from its other values, and was taken for a missing code.</source>
        <translation>%1 sous «&#xa0;%2&#xa0;» est très éloigné des autres valeurs et a été pris pour un code de valeur manquante.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; was left out, since there is no &quot;%3&quot; beside it. To have it under its own name, give --column HEADING=keep.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» a été écarté, faute de «&#xa0;%3&#xa0;» à côté. Pour le garder sous son propre nom, donnez --column EN-TÊTE=keep.</translation>
    </message>
    <message>
        <source>%1 has no quantity &quot;%2&quot;. It has: %3.</source>
        <translation>%1 n’a pas de grandeur «&#xa0;%2&#xa0;». Ses grandeurs&#xa0;: %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, and was taken for the project&apos;s %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’unité et a été pris pour la grandeur %2 du projet.</translation>
    </message>
    <message>
        <source>Values of other quantities added: %1.</source>
        <translation>Valeurs d’autres grandeurs ajoutées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Values added to sea states that lacked them: %1.</source>
        <translation>Valeurs ajoutées à des états de mer qui ne les avaient pas&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its sea states were put back.</source>
        <translation>Ses états de mer ont été rétablis.</translation>
    </message>
    <message>
        <source>the stored subset is damaged. Forget it in the Subsets view.</source>
        <translation>le sous-ensemble enregistré est endommagé. Oubliez-le dans la vue Sous-ensembles.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a range such as hs&gt;3, &quot;current under 0.5 m/s&quot; or tp=8:12.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une plage telle que hs&gt;3, &quot;current under 0.5 m/s&quot; ou tp=8:12.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no quantity of the site. It has: %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne nomme aucune grandeur du site. Ses grandeurs&#xa0;: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: give the limit as for %2.</source>
        <translation>«&#xa0;%1&#xa0;»&#xa0;: donnez la limite comme pour %2.</translation>
    </message>
    <message>
        <source>%1 is a direction, so it needs a sector between two limits.</source>
        <translation>%1 est une direction&#xa0;: il faut un secteur entre deux limites.</translation>
    </message>
    <message>
        <source>The range of %1 ends below its start.</source>
        <translation>La plage de %1 finit avant son début.</translation>
    </message>
    <message>
        <source>%1 over %2</source>
        <translation>%1 au-dessus de %2</translation>
    </message>
    <message>
        <source>%1 at least %2</source>
        <translation>%1 au moins %2</translation>
    </message>
    <message>
        <source>%1 under %2</source>
        <translation>%1 en dessous de %2</translation>
    </message>
    <message>
        <source>%1 at most %2</source>
        <translation>%1 au plus %2</translation>
    </message>
    <message>
        <source>%1 between %2 and %3</source>
        <translation>%1 entre %2 et %3</translation>
    </message>
    <message>
        <source>this is the open project, or its journal. Name another file.</source>
        <translation>c’est le projet ouvert, ou son journal. Nommez un autre fichier.</translation>
    </message>
    <message>
        <source>the commas under &quot;%1&quot; were read as decimal marks. If they mark thousands, remove them.</source>
        <translation>les virgules sous «&#xa0;%1&#xa0;» ont été lues comme décimales. Si elles séparent les milliers, retirez-les.</translation>
    </message>
    <message>
        <source>the commas under &quot;%1&quot; were taken to mark thousands.</source>
        <translation>les virgules sous «&#xa0;%1&#xa0;» ont été prises pour des séparateurs de milliers.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, and was read in %2 like &quot;%3&quot;.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’unité et a été lu en %2, comme «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>Obscape spectrum</source>
        <translation>Spectre Obscape</translation>
    </message>
    <message>
        <source>The sector has too few records: %1 of the %2 needed.</source>
        <translation>Le secteur a trop peu d’enregistrements&#xa0;: %1 sur les %2 nécessaires.</translation>
    </message>
    <message>
        <source>no column of this table gives a date. It has: %1. Name them with --column, as in --column 1=time or --column 1=year,2=month,3=day,4=hour.</source>
        <translation>aucune colonne de ce tableau ne donne de date. Il contient&#xa0;: %1. Nommez-les avec --column, par exemple --column 1=time ou --column 1=year,2=month,3=day,4=hour.</translation>
    </message>
    <message>
        <source>the table has no headings. Its first row is: %1. Name its columns by number with --column, as in --column 1=time,2=hs,3=tz or --column 1=year,2=month,3=day,4=hour,5=hs.</source>
        <translation>le tableau n’a pas d’en-têtes. Sa première ligne est&#xa0;: %1. Nommez ses colonnes par leur numéro avec --column, par exemple --column 1=time,2=hs,3=tz ou --column 1=year,2=month,3=day,4=hour,5=hs.</translation>
    </message>
    <message>
        <source>no heading of this table is known as a wave height or a wind speed. It has: %1. Name its columns with --column, as in --column 1=time,2=hs,3=tz. A table of other numbers is read if one of them is given as HEADING=keep.</source>
        <translation>aucun en-tête de ce tableau n’est connu comme une hauteur de vague ou une vitesse du vent. Il contient&#xa0;: %1. Nommez ses colonnes avec --column, par exemple --column 1=time,2=hs,3=tz. Un tableau d’autres nombres est lu si l’un d’eux est donné comme EN-TÊTE=keep.</translation>
    </message>
    <message>
        <source>this is not the start of any wave or wind format that Spindrift reads. It begins &quot;%1&quot;.</source>
        <translation>ce n’est le début d’aucun format de vagues ou de vent que lit Spindrift. Il commence par «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 (empty)</source>
        <translation>%1 (vide)</translation>
    </message>
    <message>
        <source>the file holds no wave or wind data under a known name. It has: %1. If one of these is a wave height, say so with --column NAME=hs.</source>
        <translation>le fichier ne contient pas de données de vagues ou de vent sous un nom connu. Il contient&#xa0;: %1. Si l’une d’elles est une hauteur de vague, indiquez-le avec --column NOM=hs.</translation>
    </message>
    <message>
        <source>it holds several gauges: %1. Choose one, with its unit, as with %2.</source>
        <translation>il contient plusieurs sondes&#xa0;: %1. Choisissez-en une, avec son unité, par exemple avec %2.</translation>
    </message>
    <message>
        <source>%1: no SYS file beside it names the buoy&apos;s filter, so the phase was corrected for the usual one (type A). With another, the shapes of single waves, and so Hmax, are uncorrected.</source>
        <translation>%1&#xa0;: aucun fichier SYS voisin ne nomme le filtre de la bouée&#xa0;; la phase a donc été corrigée pour le filtre habituel (type A). Avec un autre, la forme des vagues individuelles, et donc Hmax, n’est pas corrigée.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 values for %3 times.</source>
        <translation>«&#xa0;%1&#xa0;» a %2 valeurs pour %3 dates.</translation>
    </message>
    <message>
        <source>the JSON is broken or cut short.</source>
        <translation>le JSON est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>--%1 can have no effect: %2</source>
        <translation>--%1 ne peut avoir aucun effet&#xa0;: %2</translation>
    </message>
    <message>
        <source>no file holds samples without times.</source>
        <translation>aucun fichier ne contient d’échantillons sans heures.</translation>
    </message>
    <message>
        <source>every file has its own dates.</source>
        <translation>chaque fichier a ses propres dates.</translation>
    </message>
    <message>
        <source>no file holds samples or charts.</source>
        <translation>aucun fichier ne contient d’échantillons ou d’enregistrements papier.</translation>
    </message>
    <message>
        <source>the format of the files settles their dates.</source>
        <translation>le format des fichiers fixe leurs dates.</translation>
    </message>
    <message>
        <source>the format of the files settles their zone.</source>
        <translation>le format des fichiers fixe leur fuseau.</translation>
    </message>
    <message>
        <source>the format of the files settles their missing values.</source>
        <translation>le format des fichiers fixe leurs valeurs manquantes.</translation>
    </message>
    <message>
        <source>no file has a column of quality flags. If one holds them, name it with --column HEADING=flag.</source>
        <translation>aucun fichier n’a de colonne d’indicateurs de qualité. Si l’une en contient, nommez-la avec --column EN-TÊTE=flag.</translation>
    </message>
    <message>
        <source>no file has a column of stations. If one holds them, name it with --column HEADING=station.</source>
        <translation>aucun fichier n’a de colonne de stations. Si l’une en contient, nommez-la avec --column EN-TÊTE=station.</translation>
    </message>
    <message>
        <source>no file is a NetCDF file.</source>
        <translation>aucun fichier n’est un fichier NetCDF.</translation>
    </message>
    <message>
        <source>no file holds wind.</source>
        <translation>aucun fichier ne contient de vent.</translation>
    </message>
    <message>
        <source>%1: the clocks show the time in its name twice when summer time ends. The first was taken; give any other with --start.</source>
        <translation>%1&#xa0;: l’heure de son nom survient deux fois à la fin de l’heure d’été. La première a été retenue&#xa0;; donnez-en une autre avec --start.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has flags whose meaning is not known (%2), so their rows are suspect, and count. Say what flags mean with --flags.</source>
        <translation>«&#xa0;%1&#xa0;» a des indicateurs dont le sens est inconnu (%2)&#xa0;; leurs lignes sont donc suspectes, et comptent. Donnez le sens des indicateurs avec --flags.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has flags whose meaning is not known (%2), and their values count. Say what flags mean with --flags.</source>
        <translation>«&#xa0;%1&#xa0;» a des indicateurs dont le sens est inconnu (%2), et leurs valeurs comptent. Donnez le sens des indicateurs avec --flags.</translation>
    </message>
    <message>
        <source>the clocks of %1 skip %2, when summer time begins. If the times keep to one offset all year, give it, as with --zone +1.</source>
        <translation>les horloges de %1 sautent %2, au début de l’heure d’été. Si les heures gardent le même décalage toute l’année, donnez-le, par exemple avec --zone +1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not say what its flags mean, so those of the IOC were assumed: 3 is suspect, 4 and 9 fail. If all but 0 fail, give --flags nonzero.</source>
        <translation>«&#xa0;%1&#xa0;» ne donne pas le sens de ses indicateurs&#xa0;; ceux de la COI ont donc été supposés&#xa0;: 3 est suspect, 4 et 9 échouent. Si tous sauf 0 échouent, donnez --flags nonzero.</translation>
    </message>
    <message>
        <source>%1 holds %2 series of elevation: %3. Choose one, as with --station &quot;%4&quot;.</source>
        <translation>%1 contient %2 séries d’élévation&#xa0;: %3. Choisissez-en une, par exemple avec --station &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>%1 gives row %2 no station.</source>
        <translation>%1 ne donne pas de station à la ligne %2.</translation>
    </message>
    <message>
        <source>the lines above do not give a Timestamp, rising frequencies and directions.</source>
        <translation>les lignes précédentes ne donnent pas de Timestamp, de fréquences croissantes et de directions.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, so %2 was assumed, but its values look too high. If it is in %3, give %4.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’unité&#xa0;; %2 a donc été supposé, mais ses valeurs semblent trop fortes. Si l’unité est %3, donnez %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, so %2 was assumed, but its values look too low. If it is in %3, give %4.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’unité&#xa0;; %2 a donc été supposé, mais ses valeurs semblent trop faibles. Si l’unité est %3, donnez %4.</translation>
    </message>
    <message>
        <source>%1 never changes, but was used. If it was not measured, drop it with --column HEADING=ignore.</source>
        <translation>%1 ne varie jamais, mais a été utilisé. Si ce n’est pas une mesure, écartez la colonne avec --column EN-TÊTE=ignore.</translation>
    </message>
    <message>
        <source>in strong winds its waves come from the opposite side. If a column gives where they go, say so with --column HEADING=direction:towards.</source>
        <translation>par vent fort, ses vagues viennent du côté opposé. Si une colonne donne la direction où elles vont, indiquez-le avec --column EN-TÊTE=direction:towards.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; never changes from 0, so it was not used.</source>
        <translation>«&#xa0;%1&#xa0;» vaut toujours 0 et n’a donc pas été utilisé.</translation>
    </message>
    <message>
        <source>%1, line %2: the clocks show this time twice when summer time ends, and the rows do not tell which is meant. The first was taken.</source>
        <translation>%1, ligne %2&#xa0;: cette heure survient deux fois à la fin de l’heure d’été, et les lignes ne disent pas de laquelle il s’agit. La première a été retenue.</translation>
    </message>
    <message>
        <source>%1: rows of one time differ under &quot;%2&quot;, which was taken for their station. If they are all of one site, give %3.</source>
        <translation>%1&#xa0;: des lignes de même date diffèrent sous «&#xa0;%2&#xa0;», qui a été pris pour leur station. Si elles sont toutes d’un même site, donnez %3.</translation>
    </message>
    <message>
        <source>%1, line %2: two rows share this line. Both were read.</source>
        <translation>%1, ligne %2&#xa0;: deux lignes de données se partagent cette ligne. Les deux ont été lues.</translation>
    </message>
    <message>
        <source>%1, line %2: the row has more columns than headings. Its last ones were not read.</source>
        <translation>%1, ligne %2&#xa0;: la ligne a plus de colonnes que d’en-têtes. Les dernières n’ont pas été lues.</translation>
    </message>
    <message>
        <source>its times are in &quot;%1&quot;, which does not tell the zone. Give its name or offset, as with --zone Europe/London or --zone +10.</source>
        <translation>ses heures sont en «&#xa0;%1&#xa0;», ce qui n’indique pas le fuseau. Donnez son nom ou son décalage, par exemple avec --zone Europe/Paris ou --zone +10.</translation>
    </message>
    <message>
        <source>not used: it was dropped</source>
        <translation>non utilisée&#xa0;: elle a été écartée</translation>
    </message>
    <message>
        <source>not used: it has no values</source>
        <translation>non utilisée&#xa0;: elle n’a pas de valeurs</translation>
    </message>
    <message>
        <source>not used: it holds text</source>
        <translation>non utilisée&#xa0;: elle contient du texte</translation>
    </message>
    <message>
        <source>not used: it is 0 in every row</source>
        <translation>non utilisée&#xa0;: elle vaut 0 à chaque ligne</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>non utilisée</translation>
    </message>
    <message>
        <source>unit stated in the file</source>
        <translation>unité indiquée dans le fichier</translation>
    </message>
    <message>
        <source>unit assumed, as usual in this format</source>
        <translation>unité supposée, selon l’usage de ce format</translation>
    </message>
    <message>
        <source>unit stated by the user</source>
        <translation>unité indiquée par l’utilisateur</translation>
    </message>
    <message>
        <source>unit assumed</source>
        <translation>unité supposée</translation>
    </message>
    <message>
        <source>also %1</source>
        <translation>aussi %1</translation>
    </message>
    <message>
        <source>False height</source>
        <translation>Fausse hauteur</translation>
    </message>
    <message>
        <source>Snatch on the mooring</source>
        <translation>À-coup du mouillage</translation>
    </message>
    <message>
        <source>Hs above Hmax</source>
        <translation>Hs supérieure à Hmax</translation>
    </message>
    <message>
        <source>Lone period</source>
        <translation>Période isolée</translation>
    </message>
    <message>
        <source>%1 Other files of which this holds: %2.</source>
        <translation>%1 Autres fichiers dans ce cas&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The files are of different stations (%1), which must not be mixed in one site. Choose one with --station NAME, or import them one at a time.</source>
        <translation>Les fichiers sont de stations différentes (%1), qui ne doivent pas être mêlées dans un site. Choisissez-en une avec --station NOM, ou importez-les un à un.</translation>
    </message>
    <message>
        <source>The files are of different stations (%1) at one place, and went into the one site %2.</source>
        <translation>Les fichiers sont de stations différentes (%1) en un même lieu, et ont été versés dans le seul site %2.</translation>
    </message>
    <message>
        <source>Sea states that now fail as impossible: %1. The highest is %2 m, at %3.</source>
        <translation>États de mer qui échouent désormais comme impossibles&#xa0;: %1. Le plus haut est de %2 m, le %3.</translation>
    </message>
    <message>
        <source>Sea states that would fail, but count because they were accepted: %1.</source>
        <translation>États de mer qui échoueraient, mais comptent parce qu’ils ont été acceptés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Sea states that are now suspect for their period, and give no power: %1.</source>
        <translation>États de mer désormais suspects pour leur période, et qui ne donnent pas de puissance&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Under four weeks were observed, which say nothing of the climate.</source>
        <translation>Moins de quatre semaines ont été observées, ce qui ne dit rien du climat.</translation>
    </message>
    <message>
        <source>Not bounded by these data.</source>
        <translation>Non bornée par ces données.</translation>
    </message>
    <message>
        <source>The upper limit is not bounded by these data.</source>
        <translation>La limite supérieure n’est pas bornée par ces données.</translation>
    </message>
    <message>
        <source>%1 may be a wave height, a period, a direction or a wind, but was not used as one. If it is, say which, as with %2.</source>
        <translation>%1 est peut-être une hauteur de vague, une période, une direction ou un vent, mais n’a pas servi comme tel. Si c’est le cas, précisez-le, par exemple avec %2.</translation>
    </message>
    <message>
        <source>H1/3 without the Hs of the other rows</source>
        <translation>H1/3 sans la Hs des autres lignes</translation>
    </message>
    <message>
        <source>a zone for each place</source>
        <translation>un fuseau par lieu</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit that Spindrift converts. To read the rest, give %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une unité que Spindrift convertit. Pour lire le reste, donnez %2.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is no known time zone, so its times were taken as UTC. If they are not, give the zone with --zone.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» n’est pas un fuseau horaire connu, ses heures ont donc été prises pour UTC. Sinon, donnez le fuseau avec --zone.</translation>
    </message>
    <message>
        <source>Sofar&apos;s spectra in JSON</source>
        <translation>spectres de Sofar en JSON</translation>
    </message>
    <message>
        <source>not used: it is not a series like the others</source>
        <translation>non utilisée&#xa0;: ce n’est pas une série comme les autres</translation>
    </message>
    <message>
        <source>%1: its waves are too short for the spectrum&apos;s band, so Hs and the periods miss them. Raise the highest frequency among the site&apos;s limits, or with --highest.</source>
        <translation>%1&#xa0;: ses vagues sont trop courtes pour la bande du spectre, si bien que Hs et les périodes les ignorent. Relevez la fréquence maximale parmi les limites du site, ou avec --highest.</translation>
    </message>
    <message>
        <source>The tide and surge leave no water at the site&apos;s depth.</source>
        <translation>La marée et la surcote ne laissent pas d’eau à la profondeur du site.</translation>
    </message>
    <message>
        <source>this is not a GSHHG coastline file.</source>
        <translation>ce n’est pas un fichier de traits de côte GSHHG.</translation>
    </message>
    <message>
        <source>Records whose maker&apos;s flags change nothing, and no longer make them suspect: %1.</source>
        <translation>Enregistrements dont les indicateurs du fabricant ne changent rien, et qui ne sont plus suspects&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Records that failed a quality test as they were read, and are left out unless repaired or accepted: %1.</source>
        <translation>Enregistrements invalidés par un test de qualité à la lecture, et écartés sauf s’ils sont réparés ou acceptés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a month.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un mois.</translation>
    </message>
    <message>
        <source>the month &quot;%1&quot; has two tables.</source>
        <translation>le mois «&#xa0;%1&#xa0;» a deux tableaux.</translation>
    </message>
    <message>
        <source>monthly wind tables need all twelve months, and month %1 is lacking.</source>
        <translation>les tableaux de vent mensuels exigent les douze mois, et le mois %1 manque.</translation>
    </message>
    <message>
        <source>%1, month %2</source>
        <translation>%1, mois %2</translation>
    </message>
    <message>
        <source>Bottom pressure</source>
        <translation>Pression au fond</translation>
    </message>
    <message>
        <source>pressure</source>
        <translation>pression</translation>
    </message>
    <message>
        <source>Datawell wave-by-wave results</source>
        <translation>Résultats vague par vague Datawell</translation>
    </message>
    <message>
        <source>Datawell hexadecimal vectors</source>
        <translation>Vecteurs hexadécimaux Datawell</translation>
    </message>
    <message>
        <source>Nortek NMEA sentences</source>
        <translation>Trames NMEA Nortek</translation>
    </message>
    <message>
        <source>Nortek surface track</source>
        <translation>Suivi de surface Nortek</translation>
    </message>
    <message>
        <source>the error code</source>
        <translation>le code d’erreur</translation>
    </message>
    <message>
        <source>Nortek wave parameters</source>
        <translation>Paramètres de houle Nortek</translation>
    </message>
    <message>
        <source>Spotter parser&apos;s spectra</source>
        <translation>Spectres du décodeur Spotter</translation>
    </message>
    <message>
        <source>Spotter card spectra</source>
        <translation>Spectres de la carte Spotter</translation>
    </message>
    <message>
        <source>TRIAXYS spectrum</source>
        <translation>Spectre TRIAXYS</translation>
    </message>
    <message>
        <source>the number of points</source>
        <translation>le nombre de points</translation>
    </message>
    <message>
        <source>the position</source>
        <translation>la position</translation>
    </message>
    <message>
        <source>the number of frequencies</source>
        <translation>le nombre de fréquences</translation>
    </message>
    <message>
        <source>the number of directions</source>
        <translation>le nombre de directions</translation>
    </message>
    <message>
        <source>the direction</source>
        <translation>la direction</translation>
    </message>
    <message>
        <source>the number of quantities</source>
        <translation>le nombre de grandeurs</translation>
    </message>
    <message>
        <source>the exception value</source>
        <translation>la valeur d’exception</translation>
    </message>
    <message>
        <source>the factor</source>
        <translation>le facteur</translation>
    </message>
    <message>
        <source>the depth</source>
        <translation>la profondeur</translation>
    </message>
    <message>
        <source>the wind</source>
        <translation>le vent</translation>
    </message>
    <message>
        <source>WAVEWATCH III spectra</source>
        <translation>Spectres WAVEWATCH III</translation>
    </message>
    <message>
        <source>Swell Te</source>
        <translation>Te de la houle</translation>
    </message>
    <message>
        <source>Wind sea Te</source>
        <translation>Te de la mer du vent</translation>
    </message>
    <message>
        <source>Swell&apos;s share of power</source>
        <translation>Part de la houle dans la puissance</translation>
    </message>
    <message>
        <source>Wind sea&apos;s share of power</source>
        <translation>Part de la mer du vent dans la puissance</translation>
    </message>
    <message>
        <source>a barometer&apos;s file needs the time first, and one column of air pressure.</source>
        <translation>le fichier d’un baromètre doit donner d’abord l’heure, puis une colonne de pression de l’air.</translation>
    </message>
    <message>
        <source>read in %1, it holds no air pressure between 500 and 1100 hPa. Give the unit in its heading, as in &quot;Pressure (kPa)&quot;.</source>
        <translation>lu en %1, il ne contient aucune pression de l’air entre 500 et 1100 hPa. Donnez l’unité dans son en-tête, comme dans «&#xa0;Pressure (kPa)&#xa0;».</translation>
    </message>
    <message>
        <source>it has no rows of numbers with the column of pressure that --column names.</source>
        <translation>il n’a aucune ligne de nombres avec la colonne de pression que nomme --column.</translation>
    </message>
    <message>
        <source>--column names several columns of pressure. Choose one.</source>
        <translation>--column nomme plusieurs colonnes de pression. Choisissez-en une.</translation>
    </message>
    <message>
        <source>the unit of its pressure is not known. Give Pa, hPa, mbar, kPa, dbar, bar or psi, as in --column %1=pressure:dbar.</source>
        <translation>l’unité de sa pression n’est pas connue. Donnez Pa, hPa, mbar, kPa, dbar, bar ou psi, comme dans --column %1=pressure:dbar.</translation>
    </message>
    <message>
        <source>it holds bottom pressure, which gives waves only if the sensor&apos;s height above the bed is known. Give that in metres with --sensor-height.</source>
        <translation>il contient une pression au fond, qui ne donne des vagues que si la hauteur du capteur au-dessus du fond est connue. Donnez-la en mètres avec --sensor-height.</translation>
    </message>
    <message>
        <source>a burst lasts %1 minutes, which is longer than --burst-interval.</source>
        <translation>une rafale dure %1 minutes, soit plus que --burst-interval.</translation>
    </message>
    <message>
        <source>%1 has no times, and was read as one unbroken run of samples. If it holds bursts, give their length with --burst-samples.</source>
        <translation>%1 n’a pas d’heures, et a été lu comme une seule suite continue d’échantillons. S’il contient des rafales, donnez leur longueur avec --burst-samples.</translation>
    </message>
    <message>
        <source>%1: each burst was taken to begin as the one before it ends. Give the time from one start to the next with --burst-interval.</source>
        <translation>%1&#xa0;: chaque rafale a été supposée commencer à la fin de la précédente. Donnez le temps d’un début au suivant avec --burst-interval.</translation>
    </message>
    <message>
        <source>%1: its pressure is absolute, and 1013.25 hPa of air was subtracted. Each 10 hPa of error is 0.1 m of depth; give the true value, or a barometer&apos;s file, with --air-pressure.</source>
        <translation>%1&#xa0;: sa pression est absolue, et 1013.25 hPa d’air en ont été retranchés. Chaque erreur de 10 hPa fait 0.1 m de profondeur&#xa0;; donnez la vraie valeur, ou le fichier d’un baromètre, avec --air-pressure.</translation>
    </message>
    <message>
        <source>%1: its pressure was taken as gauge pressure, with the air already removed. If it is absolute, the depths are 10 m too great and the waves too high: give the air&apos;s with --air-pressure.</source>
        <translation>%1&#xa0;: sa pression a été prise pour une pression relative, l’air étant déjà retranché. Si elle est absolue, les profondeurs sont trop grandes de 10 m et les vagues trop hautes&#xa0;: donnez celle de l’air avec --air-pressure.</translation>
    </message>
    <message>
        <source>the barometer&apos;s file %1 has no reading near its record of %2.</source>
        <translation>le fichier de baromètre %1 n’a aucun relevé proche de son enregistrement du %2.</translation>
    </message>
    <message>
        <source>%1: gaps of up to a second were filled with straight lines, and their samples flagged.</source>
        <translation>%1&#xa0;: les lacunes d’une seconde au plus ont été comblées par des segments de droite, et leurs échantillons signalés.</translation>
    </message>
    <message>
        <source>its time is not a number of seconds.</source>
        <translation>son heure n’est pas un nombre de secondes.</translation>
    </message>
    <message>
        <source>it has no valid date and time.</source>
        <translation>il n’a pas de date et d’heure valides.</translation>
    </message>
    <message>
        <source>%1: blank lines among its samples were passed over. If they stand for missing samples, write NaN in them.</source>
        <translation>%1&#xa0;: les lignes vides parmi ses échantillons ont été ignorées. Si elles représentent des échantillons manquants, écrivez-y NaN.</translation>
    </message>
    <message>
        <source>%1: its dates were read month first. If the day comes first, say so with --date-order dmy.</source>
        <translation>%1&#xa0;: ses dates ont été lues avec le mois en premier. Si le jour vient d’abord, indiquez-le avec --date-order dmy.</translation>
    </message>
    <message>
        <source>%1: its times name no zone, and were read as UTC. Give any other with --zone.</source>
        <translation>%1&#xa0;: ses heures ne nomment aucun fuseau, et ont été lues en UTC. Donnez-en un autre avec --zone.</translation>
    </message>
    <message>
        <source>no file holds bottom pressure. If one does, name its column, as in --column 1=pressure:dbar.</source>
        <translation>aucun fichier ne contient de pression au fond. Si l’un en contient, nommez sa colonne, comme dans --column 1=pressure:dbar.</translation>
    </message>
    <message>
        <source>no file holds pressure without times.</source>
        <translation>aucun fichier ne contient de pression sans heures.</translation>
    </message>
    <message>
        <source>%1 has no Hm0, so H1/3, which is usually a little lower, stands for Hs. If there is a .his file of the same name, import the two together.</source>
        <translation>%1 n’a pas de Hm0&#xa0;: H1/3, en général un peu plus faible, tient lieu de Hs. S’il existe un fichier .his du même nom, importez les deux ensemble.</translation>
    </message>
    <message>
        <source>single waves without a spectral result</source>
        <translation>vagues individuelles sans résultat spectral</translation>
    </message>
    <message>
        <source>%1: each row took Hmax, H1/10 and H1/3 from the half hour of the .hiw file in which its time lies.</source>
        <translation>%1&#xa0;: chaque ligne a pris Hmax, H1/10 et H1/3 dans la demi-heure du fichier .hiw qui contient son heure.</translation>
    </message>
    <message>
        <source>expected five groups of four hexadecimal digits but found &quot;%1&quot;.</source>
        <translation>cinq groupes de quatre chiffres hexadécimaux étaient attendus, mais «&#xa0;%1&#xa0;» a été trouvé.</translation>
    </message>
    <message>
        <source>%1: its counter shows lost samples. It cannot show a loss of more than 200 s, after which the times would be early.</source>
        <translation>%1&#xa0;: son compteur révèle des échantillons perdus. Il ne peut pas révéler une perte de plus de 200 s, après laquelle les heures seraient en avance.</translation>
    </message>
    <message>
        <source>%1: its times name no zone, and were taken as UTC. Give any other with --zone.</source>
        <translation>%1&#xa0;: ses heures ne nomment aucun fuseau, et ont été prises en UTC. Donnez-en un autre avec --zone.</translation>
    </message>
    <message>
        <source>%1: bursts that fail by the instrument&apos;s error code: %2. To count them, give --flags none.</source>
        <translation>%1&#xa0;: rafales invalidées par le code d’erreur de l’instrument&#xa0;: %2. Pour les utiliser, donnez --flags none.</translation>
    </message>
    <message>
        <source>sentence with a wrong checksum</source>
        <translation>trame dont la somme de contrôle est fausse</translation>
    </message>
    <message>
        <source>it is not a Nortek .wad file of 17 columns with a date in each row. Import the .wap file that Nortek&apos;s software exports.</source>
        <translation>ce n’est pas un fichier Nortek .wad de 17 colonnes avec une date à chaque ligne. Importez le fichier .wap qu’exporte le logiciel de Nortek.</translation>
    </message>
    <message>
        <source>it has %1 columns, where Nortek&apos;s known layouts have 31 or 15. Name them as the .whr file lists them, as in --column 1=month,2=day,3=year,4=hour,5=minute,8=hs.</source>
        <translation>il a %1 colonnes, alors que les formats connus de Nortek en ont 31 ou 15. Nommez-les comme les liste le fichier .whr, comme dans --column 1=month,2=day,3=year,4=hour,5=minute,8=hs.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 values for %3 frequencies.</source>
        <translation>«&#xa0;%1&#xa0;» a %2 valeurs pour %3 fréquences.</translation>
    </message>
    <message>
        <source>spectrum %1: %2</source>
        <translation>spectre %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: summaries under &quot;waves&quot; are stamped an hour after the spectra that they describe. Each sea was counted once, at its spectrum&apos;s time.</source>
        <translation>%1&#xa0;: les résumés sous «&#xa0;waves&#xa0;» sont datés d’une heure après les spectres qu’ils décrivent. Chaque mer a été comptée une fois, à l’heure de son spectre.</translation>
    </message>
    <message>
        <source>its name does not show it to hold a Spotter&apos;s heave spectra. Import Szz.csv together with a1.csv, b1.csv, a2.csv and b2.csv, under those names.</source>
        <translation>son nom n’indique pas qu’il contient les spectres de pilonnement d’une Spotter. Importez Szz.csv avec a1.csv, b1.csv, a2.csv et b2.csv, sous ces noms.</translation>
    </message>
    <message>
        <source>%1 was read without directions, which need both a1 and b1 at its times.</source>
        <translation>%1 a été lu sans directions, qui exigent a1 et b1 à ses heures.</translation>
    </message>
    <message>
        <source>not an averaged spectrum</source>
        <translation>pas un spectre moyenné</translation>
    </message>
    <message>
        <source>the lines above do not give %1.</source>
        <translation>les lignes précédentes ne donnent pas %1.</translation>
    </message>
    <message>
        <source>the directions above do not go once round the circle from 0.</source>
        <translation>les directions précédentes ne font pas un tour complet à partir de 0.</translation>
    </message>
    <message>
        <source>it is a TRIAXYS report of the type &quot;%1&quot;, which Spindrift does not read. Import the DIRSPEC or NONDIRSPEC files.</source>
        <translation>c’est un rapport TRIAXYS de type «&#xa0;%1&#xa0;», que Spindrift ne lit pas. Importez les fichiers DIRSPEC ou NONDIRSPEC.</translation>
    </message>
    <message>
        <source>its %1 points are too many to become a site each. Choose one with --station NUMBER or --point LATITUDE,LONGITUDE.</source>
        <translation>ses %1 points sont trop nombreux pour devenir chacun un site. Choisissez-en un avec --station NUMBER ou --point LATITUDE,LONGITUDE.</translation>
    </message>
    <message>
        <source>it has no spectrum at its point %1, which may be dry or outside the model&apos;s grid.</source>
        <translation>il n’a pas de spectre à son point %1, qui est peut-être à sec ou hors de la grille du modèle.</translation>
    </message>
    <message>
        <source>it has no spectrum at any of its %1 points, which may be dry or outside the model&apos;s grid.</source>
        <translation>il n’a de spectre à aucun de ses %1 points, qui sont peut-être à sec ou hors de la grille du modèle.</translation>
    </message>
    <message>
        <source>%1: %2 of its %3 points have no spectrum, and were left out.</source>
        <translation>%1&#xa0;: %2 de ses %3 points n’ont pas de spectre, et ont été écartés.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be a whole number from 1 to %3.</source>
        <translation>%1 vaut %2, mais doit être un entier de 1 à %3.</translation>
    </message>
    <message>
        <source>expected %1 numbers up to here but found %2.</source>
        <translation>%1 nombres étaient attendus jusqu’ici, mais %2 ont été trouvés.</translation>
    </message>
    <message>
        <source>the file is cut short.</source>
        <translation>le fichier est tronqué.</translation>
    </message>
    <message>
        <source>%1 What is whole before that was read.</source>
        <translation>%1 Ce qui est complet avant cela a été lu.</translation>
    </message>
    <message>
        <source>it has %1 units under %2 headings.</source>
        <translation>il a %1 unités sous %2 en-têtes.</translation>
    </message>
    <message>
        <source>it is SWAN&apos;s test output, of iterations or source terms, which Spindrift does not read. Have SWAN write spectra with SPECOUT.</source>
        <translation>c’est une sortie de test de SWAN, d’itérations ou de termes sources, que Spindrift ne lit pas. Faites écrire les spectres à SWAN avec SPECOUT.</translation>
    </message>
    <message>
        <source>%1 and %2 are not a longitude and a latitude.</source>
        <translation>%1 et %2 ne sont pas une longitude et une latitude.</translation>
    </message>
    <message>
        <source>the frequencies up to here are not two or more that rise.</source>
        <translation>les fréquences jusqu’ici ne sont pas au moins deux et croissantes.</translation>
    </message>
    <message>
        <source>the directions up to here are not two or more in even steps.</source>
        <translation>les directions jusqu’ici ne sont pas au moins deux et à pas régulier.</translation>
    </message>
    <message>
        <source>it is a SWAN restart file, of action densities (AcDens), which Spindrift does not read. Have SWAN write spectra with SPECOUT.</source>
        <translation>c’est un fichier de reprise de SWAN, de densités d’action (AcDens), que Spindrift ne lit pas. Faites écrire les spectres à SWAN avec SPECOUT.</translation>
    </message>
    <message>
        <source>expected %1 but found &quot;%2&quot;.</source>
        <translation>attendu&#xa0;: %1&#xa0;; trouvé&#xa0;: «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>the unit is &quot;%1&quot;, but SWAN&apos;s spectra are in hertz and degrees.</source>
        <translation>l’unité est «&#xa0;%1&#xa0;», mais les spectres de SWAN sont en hertz et en degrés.</translation>
    </message>
    <message>
        <source>the comments above do not give a band width for each frequency. If the frequencies were changed, delete those comments.</source>
        <translation>les commentaires précédents ne donnent pas une largeur de bande par fréquence. Si les fréquences ont été modifiées, supprimez ces commentaires.</translation>
    </message>
    <message>
        <source>its time coding option is %1, but only 1, YYYYMMDD.hhmmss, is read.</source>
        <translation>son option de codage du temps est %1, mais seule l’option 1, YYYYMMDD.hhmmss, est lue.</translation>
    </message>
    <message>
        <source>%1: its frequencies are relative to the current (RFREQ), and so are the periods that come from them.</source>
        <translation>%1&#xa0;: ses fréquences sont relatives au courant (RFREQ), de même que les périodes qui en découlent.</translation>
    </message>
    <message>
        <source>the lines above give no frequencies.</source>
        <translation>les lignes précédentes ne donnent aucune fréquence.</translation>
    </message>
    <message>
        <source>%1: its directions are Cartesian (CDIR), and its x axis was taken to point east.</source>
        <translation>%1&#xa0;: ses directions sont cartésiennes (CDIR), et son axe x a été supposé pointer vers l’est.</translation>
    </message>
    <message>
        <source>%1: its energy densities (EnDens) were taken to be of water of %2 kg/m³.</source>
        <translation>%1&#xa0;: ses densités d’énergie (EnDens) ont été supposées valoir pour une eau de %2 kg/m³.</translation>
    </message>
    <message>
        <source>%1: SWAN names no time zone, so its times were read as UTC. Give any other with --zone.</source>
        <translation>%1&#xa0;: SWAN ne nomme aucun fuseau, et ses heures ont été lues en UTC. Donnez-en un autre avec --zone.</translation>
    </message>
    <message>
        <source>more follows the last point, although the header has no TIME.</source>
        <translation>des données suivent le dernier point, bien que l’en-tête n’ait pas de TIME.</translation>
    </message>
    <message>
        <source>%1: no sea has a spread above %2 degrees, so wider ones were read as that.</source>
        <translation>%1&#xa0;: aucune mer n’a un étalement supérieur à %2 degrés, et les plus larges ont été ramenés à cette valeur.</translation>
    </message>
    <message>
        <source>it looks like a SWAN table without a header, so nothing says what its %1 columns hold. Have SWAN write it with HEADER, or name them by number in the order of the TABLE command, as in --column 2=hs,3=tp.</source>
        <translation>il ressemble à un tableau SWAN sans en-tête&#xa0;: rien ne dit ce que contiennent ses %1 colonnes. Faites-le écrire à SWAN avec HEADER, ou nommez-les par numéro dans l’ordre de la commande TABLE, comme dans --column 2=hs,3=tp.</translation>
    </message>
    <message>
        <source>its points come more than once, but it has no column of times. Add TIME to SWAN&apos;s TABLE command.</source>
        <translation>ses points reviennent plusieurs fois, mais il n’a pas de colonne d’heures. Ajoutez TIME à la commande TABLE de SWAN.</translation>
    </message>
    <message>
        <source>%1: a SWAN table does not say how it counts directions, so they were read as nautical. Unless the run had SET NAUTICAL, give %2.</source>
        <translation>%1&#xa0;: un tableau SWAN ne dit pas comment il compte les directions&#xa0;; elles ont été lues comme nautiques. Si le calcul n’avait pas SET NAUTICAL, donnez %2.</translation>
    </message>
    <message>
        <source>expected a point&apos;s name, position, depth and wind but found &quot;%1&quot;.</source>
        <translation>le nom, la position, la profondeur et le vent d’un point étaient attendus, mais «&#xa0;%1&#xa0;» a été trouvé.</translation>
    </message>
    <message>
        <source>%1: its points move, but each is read as one site at its first position.</source>
        <translation>%1&#xa0;: ses points se déplacent, mais chacun est lu comme un seul site à sa première position.</translation>
    </message>
    <message>
        <source>%1 is read only with all of ERA5&apos;s 30 frequencies and 24 directions, numbered from 1.</source>
        <translation>%1 n’est lu qu’avec les 30 fréquences et les 24 directions d’ERA5, numérotées à partir de 1.</translation>
    </message>
    <message>
        <source>%1 does not say whether the waves come from its directions or go to them. Say so with --column %1=direction:from, or towards or cartesian.</source>
        <translation>%1 ne dit pas si les vagues viennent de ses directions ou y vont. Indiquez-le avec --column %1=direction:from, ou towards ou cartesian.</translation>
    </message>
    <message>
        <source>%1 is compressed with %2, which Spindrift does not read. Have SWAN write it in full.</source>
        <translation>%1 est compressé avec %2, que Spindrift ne lit pas. Faites-le écrire en entier à SWAN.</translation>
    </message>
    <message>
        <source>the unit of %1 is &quot;%2&quot;, but spectra by direction are read only in m2/Hz per radian or per degree.</source>
        <translation>l’unité de %1 est «&#xa0;%2&#xa0;», mais les spectres directionnels ne sont lus qu’en m2/Hz par radian ou par degré.</translation>
    </message>
    <message>
        <source>%1 does not hold two or more directions in even steps.</source>
        <translation>%1 ne contient pas au moins deux directions à pas régulier.</translation>
    </message>
    <message>
        <source>Hs is taken from its spectra, which give %1 times its own wave heights. They may lack some frequencies.</source>
        <translation>Hs est tiré de ses spectres, qui donnent %1 fois ses propres hauteurs. Il leur manque peut-être des fréquences.</translation>
    </message>
    <message>
        <source>its spectra, %1, lack a variable of times, frequencies or directions.</source>
        <translation>il manque à ses spectres, %1, une variable d’heures, de fréquences ou de directions.</translation>
    </message>
    <message>
        <source>its %1 columns do not go once round the circle in the steps listed above.</source>
        <translation>ses %1 colonnes ne font pas un tour complet avec les pas listés plus haut.</translation>
    </message>
    <message>
        <source>%1: its directions were taken as coming from, which it does not state.</source>
        <translation>%1&#xa0;: ses directions ont été prises pour celles de provenance, ce qu’il ne précise pas.</translation>
    </message>
    <message>
        <source>%1: its wave directions were taken as coming from, and were not corrected for magnetic declination. The file states neither.</source>
        <translation>%1&#xa0;: ses directions de vagues ont été prises pour celles de provenance, sans correction de la déclinaison magnétique. Le fichier ne précise ni l’un ni l’autre.</translation>
    </message>
    <message>
        <source>Convert it to .raw files with Datawell&apos;s software.</source>
        <translation>Convertissez-le en fichiers .raw avec le logiciel de Datawell.</translation>
    </message>
    <message>
        <source>Convert it to .spt files with Datawell&apos;s software.</source>
        <translation>Convertissez-le en fichiers .spt avec le logiciel de Datawell.</translation>
    </message>
    <message>
        <source>Convert it with Datawell&apos;s software, and import the {disp} or {0xF20} CSV files.</source>
        <translation>Convertissez-le avec le logiciel de Datawell, et importez les fichiers CSV {disp} ou {0xF20}.</translation>
    </message>
    <message>
        <source>Import the .wap or .wad file that Nortek&apos;s software exports.</source>
        <translation>Importez le fichier .wap ou .wad qu’exporte le logiciel de Nortek.</translation>
    </message>
    <message>
        <source>Export it from Ruskin as text, and import the _burst.txt or _data.txt file.</source>
        <translation>Exportez-le de Ruskin en texte, et importez le fichier _burst.txt ou _data.txt.</translation>
    </message>
    <message>
        <source>RBR&apos;s metadata</source>
        <translation>métadonnées RBR</translation>
    </message>
    <message>
        <source>Import the _burst.txt or _data.txt file beside it.</source>
        <translation>Importez le fichier _burst.txt ou _data.txt qui l’accompagne.</translation>
    </message>
    <message>
        <source>OSSI wave gauge</source>
        <translation>houlographe OSSI</translation>
    </message>
    <message>
        <source>Convert it to a CSV table with a time and a pressure in each row.</source>
        <translation>Convertissez-le en un tableau CSV avec une heure et une pression à chaque ligne.</translation>
    </message>
    <message>
        <source>Sensor in air</source>
        <translation>Capteur dans l’air</translation>
    </message>
    <message>
        <source>%1: its waves were worked out from pressure by linear theory, without those too short to reach the sensor, so heights are somewhat low and Tz is long. Its water level is the depth above the bed.</source>
        <translation>%1&#xa0;: ses vagues ont été déduites de la pression par la théorie linéaire, sans celles trop courtes pour atteindre le capteur&#xa0;: les hauteurs sont un peu faibles et Tz est long. Son niveau d’eau est la profondeur au-dessus du fond.</translation>
    </message>
    <message>
        <source>%1 must be a number above %2 and at most %3, not &quot;%4&quot;.</source>
        <translation>%1 doit être un nombre supérieur à %2 et au plus égal à %3, et non «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>%1 must be a whole number from 1 to %2, not &quot;%3&quot;.</source>
        <translation>%1 doit être un nombre entier de 1 à %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>pause must be yes or no, not &quot;%1&quot;.</source>
        <translation>pause doit valoir oui ou non, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 must be pairs of period and Hs, as 6:2.0 12:1.0, not &quot;%2&quot;.</source>
        <translation>%1 doit contenir des paires de période et de Hs, comme 6:2.0 12:1.0, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>the periods of %1 must rise, which they do not in &quot;%2&quot;.</source>
        <translation>les périodes de %1 doivent croître, ce qui n’est pas le cas dans «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>the task has no hours.</source>
        <translation>la tâche n’a pas d’heures.</translation>
    </message>
    <message>
        <source>a task that may pause needs no window. Leave the window empty, or do not let it pause.</source>
        <translation>une tâche qui peut s’interrompre n’a pas besoin de fenêtre. Laissez la fenêtre vide, ou interdisez la pause.</translation>
    </message>
    <message>
        <source>the window of %1 h is shorter than the task&apos;s %2 h.</source>
        <translation>la fenêtre de %1 h est plus courte que les %2 h de la tâche.</translation>
    </message>
    <message>
        <source>a task can have at most %1 further limits.</source>
        <translation>une tâche peut avoir au plus %1 autres limites.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands under no heading.</source>
        <translation>«&#xa0;%1&#xa0;» ne se trouve sous aucun en-tête.</translation>
    </message>
    <message>
        <source>the heading &quot;%1&quot; is neither a quantity nor one of %2.</source>
        <translation>l’en-tête «&#xa0;%1&#xa0;» n’est ni une grandeur ni l’un de %2.</translation>
    </message>
    <message>
        <source>%1 must be in %2, not as in &quot;%3&quot;.</source>
        <translation>%1 doit être en %2, et non comme dans «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>the heading &quot;%1&quot; is given twice.</source>
        <translation>l’en-tête «&#xa0;%1&#xa0;» est donné deux fois.</translation>
    </message>
    <message>
        <source>there is no column &quot;hours&quot;.</source>
        <translation>il n’y a pas de colonne «&#xa0;hours&#xa0;».</translation>
    </message>
    <message>
        <source>Row %1 of the job</source>
        <translation>Ligne %1 du chantier</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, ligne %2</translation>
    </message>
    <message>
        <source>a job can have at most %1 tasks.</source>
        <translation>un chantier peut avoir au plus %1 tâches.</translation>
    </message>
    <message>
        <source>Task %1</source>
        <translation>Tâche %1</translation>
    </message>
    <message>
        <source>holds no task. A job has a row of headings, and a row for each task.</source>
        <translation>ne contient aucune tâche. Un chantier a une ligne d’en-têtes, et une ligne par tâche.</translation>
    </message>
    <message>
        <source>The data span over %1 years. Choose fewer with the filter&apos;s dates.</source>
        <translation>Les données couvrent plus de %1 ans. Choisissez-en moins avec les dates du filtre.</translation>
    </message>
    <message>
        <source>There is nothing to estimate: the reference has no time that was not measured.</source>
        <translation>Il n’y a rien à estimer&#xa0;: la référence n’a aucun instant qui n’ait été mesuré.</translation>
    </message>
    <message>
        <source>it has a height for the wind, but no limit on the wind.</source>
        <translation>elle donne une hauteur pour le vent, mais aucune limite sur le vent.</translation>
    </message>
    <message>
        <source>%1: its nearest point, %2,%3, was read.</source>
        <translation>%1&#xa0;: son point le plus proche, %2,%3, a été lu.</translation>
    </message>
    <message>
        <source>the NetCDF file is damaged: the library that reads it crashed or hung.</source>
        <translation>le fichier NetCDF est endommagé&#xa0;: la bibliothèque qui le lit a planté ou s’est bloquée.</translation>
    </message>
    <message>
        <source>the project is damaged. Nothing was changed. Restore it from a copy, or save what is sound with File &gt; Check a Project or &apos;spindrift check&apos;.</source>
        <translation>le projet est endommagé. Rien n’a été modifié. Restaurez-le d’une copie, ou récupérez ce qui est intact par Fichier &gt; Vérifier un projet ou &apos;spindrift check&apos;.</translation>
    </message>
    <message>
        <source>there is already such a file. Give a new name for the copy.</source>
        <translation>ce fichier existe déjà. Donnez un nouveau nom à la copie.</translation>
    </message>
    <message>
        <source>The name, depth and position of sites</source>
        <translation>Nom, profondeur et position des sites</translation>
    </message>
    <message>
        <source>The details of source files, with the height of their wind</source>
        <translation>Détails des fichiers sources, avec la hauteur de leur vent</translation>
    </message>
    <message>
        <source>Notes on the columns of files</source>
        <translation>Notes sur les colonnes des fichiers</translation>
    </message>
    <message>
        <source>The names and units of quantities</source>
        <translation>Noms et unités des grandeurs</translation>
    </message>
    <message>
        <source>Series of files</source>
        <translation>Séries des fichiers</translation>
    </message>
    <message>
        <source>Columns of files</source>
        <translation>Colonnes des fichiers</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>The samples of records</source>
        <translation>Échantillons des enregistrements</translation>
    </message>
    <message>
        <source>The results of records</source>
        <translation>Résultats des enregistrements</translation>
    </message>
    <message>
        <source>Sets of frequency bands</source>
        <translation>Jeux de bandes de fréquence</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spectres</translation>
    </message>
    <message>
        <source>Readings of charts</source>
        <translation>Lectures de tracés</translation>
    </message>
    <message>
        <source>Edits and decisions</source>
        <translation>Retouches et décisions</translation>
    </message>
    <message>
        <source>Entries of the log</source>
        <translation>Entrées du journal</translation>
    </message>
    <message>
        <source>Deployments, with their corrections</source>
        <translation>Déploiements, avec leurs corrections</translation>
    </message>
    <message>
        <source>the copy cannot be written; the disk may be full.</source>
        <translation>la copie ne peut pas être écrite&#xa0;; le disque est peut-être plein.</translation>
    </message>
    <message>
        <source>%1: some cannot be read at all.</source>
        <translation>%1&#xa0;: une partie est illisible.</translation>
    </message>
    <message>
        <source>%1: %2 damaged.</source>
        <translation>%1&#xa0;: dommages sur %2.</translation>
    </message>
    <message>
        <source>%1 values of %2 differ from those first read for their times, which are kept.</source>
        <translation>%1 valeurs de %2 diffèrent de celles lues d’abord pour leurs instants, qui sont conservées.</translation>
    </message>
    <message>
        <source>To replace those of an earlier import, remove it and import these files again.</source>
        <translation>Pour remplacer celles d’un import antérieur, supprimez-le et réimportez ces fichiers.</translation>
    </message>
    <message>
        <source>this is not a Spindrift project, or its beginning is lost.</source>
        <translation>ce n’est pas un projet Spindrift, ou son début est perdu.</translation>
    </message>
    <message>
        <source>The file is cut short, or some of its pages are damaged.</source>
        <translation>Le fichier est tronqué, ou certaines de ses pages sont endommagées.</translation>
    </message>
    <message>
        <source>Spectra that are lost: %1, from %2 to %3. Their sea states are kept.</source>
        <translation>Spectres perdus&#xa0;: %1, du %2 au %3. Leurs états de mer sont conservés.</translation>
    </message>
    <message>
        <source>Files whose data are all lost: %1.</source>
        <translation>Fichiers dont toutes les données sont perdues&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Some of its stored results are damaged, and are worked out again.</source>
        <translation>Certains de ses résultats enregistrés sont endommagés, et sont recalculés.</translation>
    </message>
    <message>
        <source>Its spectra cannot be read.</source>
        <translation>Ses spectres sont illisibles.</translation>
    </message>
    <message>
        <source>What is left of the site cannot be opened, so it is left out. Import its files again.</source>
        <translation>Ce qui reste du site ne peut pas être ouvert, et n’est donc pas repris. Importez de nouveau ses fichiers.</translation>
    </message>
    <message>
        <source>The dates and users of imports</source>
        <translation>Les dates et les utilisateurs des imports</translation>
    </message>
    <message>
        <source>Settings, which go back to their defaults</source>
        <translation>Réglages, qui reprennent leurs valeurs par défaut</translation>
    </message>
    <message>
        <source>%1: none can be read.</source>
        <translation>%1&#xa0;: rien n’est lisible.</translation>
    </message>
    <message>
        <source>%1: those added between &quot;%2&quot; and &quot;%3&quot; cannot be read.</source>
        <translation>%1&#xa0;: ce qui a été ajouté entre «&#xa0;%2&#xa0;» et «&#xa0;%3&#xa0;» est illisible.</translation>
    </message>
    <message>
        <source>%1: those added after &quot;%2&quot; cannot be read.</source>
        <translation>%1&#xa0;: ce qui a été ajouté après «&#xa0;%2&#xa0;» est illisible.</translation>
    </message>
    <message>
        <source>%1: those added before &quot;%2&quot; cannot be read.</source>
        <translation>%1&#xa0;: ce qui a été ajouté avant «&#xa0;%2&#xa0;» est illisible.</translation>
    </message>
    <message>
        <source>%1: %2 lost, since they belong to something that is lost.</source>
        <translation>%1&#xa0;: perte de %2 avec ce dont ils dépendent.</translation>
    </message>
</context>
</TS>
