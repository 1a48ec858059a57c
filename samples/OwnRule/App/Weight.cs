namespace App;

public static class Weight
{
    public static string Of(int kilograms) => $"{kilograms}\u00A0kg";
}
