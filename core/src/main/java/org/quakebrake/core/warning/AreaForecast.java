package org.quakebrake.core.warning;

/**
 * What a telegram forecasts for one of JMA's {@link ForecastAreas}.
 *
 * @param intensity the highest forecast JMA intensity there, as the lower bound of its class
 */
public record AreaForecast(String code, String name, double intensity) {}
